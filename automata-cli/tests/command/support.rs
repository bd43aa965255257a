//! Running the command in a folder of its own.

use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

/// What a run left behind.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Run {
    pub(crate) status: i32,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

/// A temporary working folder.
pub(crate) struct Folder(tempfile::TempDir);

impl Folder {
    pub(crate) fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub(crate) fn with(self, name: &str, contents: impl AsRef<[u8]>) -> Self {
        fs::write(self.path(name), contents).unwrap();
        self
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The command, with its three streams piped.
    pub(crate) fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_automata"));
        command.args(args).current_dir(self.0.path());
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub(crate) fn run(&self, args: &[&str]) -> Run {
        self.pipe(args, "")
    }

    /// The tokens that `rules.l` cuts from each input. They are saved as `0`, `1` and so on.
    pub(crate) fn lex_each(&self, inputs: &[Vec<u8>]) -> Vec<ways::Tokens> {
        let names: Vec<String> = (0..inputs.len()).map(|index| index.to_string()).collect();
        names.iter().zip(inputs).for_each(|(name, it)| fs::write(self.path(name), it).unwrap());
        let mut args = vec!["lex", "--json", "rules.l"];
        args.extend(names.iter().map(String::as_str));
        let run = self.run(&args);
        assert!(run.status < 2, "{}", run.stderr);
        let mut tokens = vec![Vec::new(); inputs.len()];
        for line in run.stdout.lines() {
            let item: serde_json::Value = serde_json::from_str(line).unwrap();
            let file: usize = item["file"].as_str().map_or(0, |name| name.parse().unwrap());
            let [start, end] = ["start", "end"].map(|key| item[key].as_u64().unwrap() as usize);
            tokens[file].push((item["token"].as_str().map(str::to_owned), start..end));
        }
        tokens
    }

    pub(crate) fn pipe(&self, args: &[&str], stdin: impl AsRef<[u8]>) -> Run {
        let mut child = self.command(args).spawn().unwrap();
        let (mut pipe, stdin) = (child.stdin.take().unwrap(), stdin.as_ref());
        let output = std::thread::scope(|scope| {
            // The command may well end without reading it all.
            scope.spawn(move || pipe.write_all(stdin).ok());
            child.wait_with_output().unwrap()
        });
        let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
        let status = output.status.code().expect("the command was killed by a signal");
        Run { status, stdout: text(&output.stdout), stderr: text(&output.stderr) }
    }
}

/// Runs the command in an empty folder.
pub(crate) fn automata(args: &[&str]) -> Run {
    Folder::new().run(args)
}
