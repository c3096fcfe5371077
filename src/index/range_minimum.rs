//! The minimum of any range of an array, in constant time and linear space.
//!
//! The array is cut into groups of 32. A sparse table covers whole groups; it has
//! (N / 32) · log N entries, which is below N for any N that fits 32 bits. Inside a group, one
//! machine word for each entry does the job.

const GROUP: usize = u32::BITS as usize;

pub struct RangeMinimum {
    values: Vec<u32>,
    /// For each entry, the entries of its group that are smaller than all others up to it.
    records: Vec<u32>,
    /// `table[k][g]` is the minimum of the 2^k groups from `g` on.
    table: Vec<Vec<u32>>,
}

impl RangeMinimum {
    pub fn new(values: Vec<u32>) -> Self {
        let mut records = Vec::with_capacity(values.len());
        let mut minima = Vec::with_capacity(values.len().div_ceil(GROUP));
        for group in values.chunks(GROUP) {
            let mut stack = 0_u32;
            for (i, &value) in group.iter().enumerate() {
                while stack != 0 && group[stack.ilog2() as usize] >= value {
                    stack ^= 1 << stack.ilog2();
                }
                stack |= 1 << i;
                records.push(stack);
            }
            minima.push(group[stack.trailing_zeros() as usize]);
        }

        let mut table = vec![minima];
        loop {
            let (row, span) = (&table[table.len() - 1], 1 << (table.len() - 1));
            if row.len() <= span {
                return Self { values, records, table };
            }
            table.push(row.iter().zip(&row[span..]).map(|(&a, &b)| a.min(b)).collect());
        }
    }

    pub fn values(&self) -> &[u32] {
        &self.values
    }

    /// The least of `values[first..=last]`.
    #[inline]
    pub fn minimum(&self, first: usize, last: usize) -> u32 {
        let (from, to) = (first / GROUP + 1, last / GROUP);
        if from > to {
            return self.in_group(first, last);
        }
        let ends = self.in_group(first, from * GROUP - 1).min(self.in_group(to * GROUP, last));
        if from == to {
            return ends;
        }
        let k = (to - from).ilog2() as usize;
        ends.min(self.table[k][from]).min(self.table[k][to - (1 << k)])
    }

    #[inline]
    fn in_group(&self, first: usize, last: usize) -> u32 {
        let from_first = self.records[last] >> (first % GROUP);
        self.values[first + from_first.trailing_zeros() as usize]
    }
}
