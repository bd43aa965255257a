//! The window: a page, and a server on loopback that answers its questions.
//!
//! ```text
//! window/page ─ HTTP ─ server ─ guard ─ workers ─ process ─ answers ─ toolkit
//! ```
//!
//! The server keeps no state. Each question holds all the text that it is about, and is answered
//! by a process of its own.

mod answers;
mod guard;
mod page;
mod protocol;
mod server;
mod workers;

pub(crate) use self::answers::Desk;
pub(crate) use self::protocol::{Question, Start};
pub(crate) use self::server::Server;
pub(crate) use self::workers::Workers;
