//! `error = E` and `error(E, callback)`.

use proc_macro2::TokenStream;
use quote::ToTokens;

use super::{Value, types};

/// The type of a lexer's errors, and what makes one.
pub struct ErrorOption {
    /// The type.
    pub ty: TokenStream,
    /// Code to call with the lexer. It is not empty.
    pub callback: Option<TokenStream>,
}

impl ErrorOption {
    /// Reads the value of `error`. Returns `None` for one of the wrong form.
    pub fn read(value: &Value) -> Option<Self> {
        let Value::List(arguments) = value else {
            return Some(Self { ty: value.assigned_type()?, callback: None });
        };
        let (ty, rest) = arguments.split_first()?;
        let callback = match rest {
            [] => None,
            [callback] if callback.is_callback(&[]) => Some(callback.to_token_stream()),
            [callback] => match callback.option()? {
                (name, Value::Assigned(code)) if name == "callback" && !code.is_empty() => {
                    Some(code)
                }
                _ => return None,
            },
            _ => return None,
        };
        Some(Self { ty: types::parse_type(ty.to_token_stream())?, callback })
    }
}
