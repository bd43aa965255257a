//! Collecting by a plain loop. Each use of `collect` compiles some fifteen functions of its own,
//! and every user of the derive would wait for them all.

/// `collect` for vectors.
pub trait CollectVec: Iterator + Sized {
    /// All the items.
    fn collect_vec(self) -> Vec<Self::Item> {
        let mut items = Vec::new();
        for item in self {
            items.push(item);
        }
        items
    }

    /// All the values, or else the first error.
    fn try_collect_vec<T, E>(self) -> Result<Vec<T>, E>
    where
        Self: Iterator<Item = Result<T, E>>,
    {
        let mut values = Vec::new();
        for item in self {
            values.push(item?);
        }
        Ok(values)
    }
}

impl<I: Iterator> CollectVec for I {}
