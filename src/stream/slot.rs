//! Room for a value that does not decide whether its owner is `Send`.

use alloc::boxed::Box;
use core::borrow::BorrowMut;

/// An `Option<V>` that is `Send` whatever `V` is, since only a `V` that is `Send` can be put in.
/// It allocates once, when it is first filled.
pub(super) struct Slot<V>(Option<Box<dyn BorrowMut<Option<V>> + Send>>);

impl<V> Slot<V> {
    pub(super) const EMPTY: Self = Self(None);

    pub(super) fn set(&mut self, value: Option<V>)
    where
        V: Send + 'static,
    {
        let room = self.0.get_or_insert_with(|| Box::new(None::<V>));
        *(**room).borrow_mut() = value;
    }

    pub(super) fn get(&self) -> Option<&V> {
        self.0.as_deref()?.borrow().as_ref()
    }

    pub(super) fn take(&mut self) -> Option<V> {
        (*self.0.as_deref_mut()?).borrow_mut().take()
    }
}
