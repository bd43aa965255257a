//! The requests of `automata explore`: each gets an answer or an error.

#![no_main]

use automata_fuzz::LIMITS;
use clap::{Parser, ValueEnum};
use serde_json::Value;

use self::command::explore::answers::Desk;
use self::command::explore::protocol::Question;
use self::command::*;

/// The command is no library, so its sources are compiled again, without the server.
#[path = "../../automata-cli/src"]
#[allow(unused)]
mod command {
    pub(crate) mod console;
    pub(crate) mod input;
    pub(crate) mod lexing;
    pub(crate) mod limits;
    pub(crate) mod rules;
    pub(crate) mod toolkit;

    pub(crate) mod explore {
        pub(crate) mod answers;
        pub(crate) mod protocol;
    }
}

#[derive(Parser)]
struct Flags {
    #[command(flatten)]
    limits: limits::LimitArgs,
}

libfuzzer_sys::fuzz_target!(|request: &str| {
    let Some((name, body)) = request.split_once('\n') else { return };
    let Ok(question) = Question::from_str(name, false) else { return };
    let flags = LIMITS.iter().map(|(limit, value)| format!("--limit={}={value}", limit.name()));
    let Flags { limits } = Flags::parse_from([String::new()].into_iter().chain(flags));
    let desk = Desk { limits, most_drawn: Default::default() };
    let Ok(reply) = desk.answer(question, body.as_bytes()) else { return };

    let reply: Value = serde_json::from_str(&reply).unwrap();
    let has_error = reply["problems"].as_array().unwrap().iter().any(|it| it["isError"] == true);
    assert_eq!(reply["answer"].is_null(), has_error, "{reply}");
});
