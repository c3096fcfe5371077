//! One pass of a radix sort.

/// Sorts stably by a key below `keys`. Returns where each key begins, and then the length.
pub fn counting_sort<T: Copy + Default>(
    items: &[T],
    sorted: &mut Vec<T>,
    keys: usize,
    key: impl Fn(T) -> usize,
) -> Vec<u32> {
    let mut next = vec![0_u32; keys + 2];
    for &item in items {
        next[key(item) + 2] += 1;
    }
    for i in 2..next.len() {
        next[i] += next[i - 1];
    }
    sorted.resize(items.len(), T::default());
    for &item in items {
        let slot = &mut next[key(item) + 1];
        sorted[*slot as usize] = item;
        *slot += 1;
    }
    next.pop();
    next
}
