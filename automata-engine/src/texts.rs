//! The source of this crate, for standalone lexers to copy from.

macro_rules! modules {
    ($($name:literal)*) => { [$(($name, include_str!(concat!($name, ".rs")))),*] };
}

/// The name and the text of each module that a whole input needs.
pub const MODULES: [(&str, &str); 9] =
    modules!("dfa" "scan" "failures" "guard" "closer" "finder" "cut" "groups" "modes");
