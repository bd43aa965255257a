//! Runs the examples of the guide, with the drop-in under the name `logos`, as its users have it.

#[cfg(doctest)]
#[doc = include_str!("../../../docs/from-logos.md")]
struct Guide;
