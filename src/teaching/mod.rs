//! What the teaching modes need of the core.

pub mod judge;
pub mod map;
pub mod trace;
