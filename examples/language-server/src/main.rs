//! A language server on standard input and output: `cargo run -p example-language-server`.

use std::collections::HashMap;
use std::error::Error;

use example_language_server::document::Document;
use example_language_server::language::LEGEND;
use line_index::WideEncoding;
use lsp_server::{Connection, ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{
    DidChangeTextDocument, DidCloseTextDocument, DidOpenTextDocument, Exit, Notification as _,
    ShowMessage,
};
use lsp_types::request::{Request as _, SemanticTokensFullRequest, SemanticTokensRangeRequest};
use lsp_types::{
    DidChangeTextDocumentParams, DidCloseTextDocumentParams, DidOpenTextDocumentParams,
    MessageType, Range, SemanticTokens, ShowMessageParams, TextDocumentIdentifier,
    TextDocumentSyncKind,
};
use serde_json::{Value, from_value, json};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

struct Server {
    /// By their URIs.
    documents: HashMap<String, Document>,
    encoding: Option<WideEncoding>,
}

impl Server {
    /// Agrees with the editor on what columns count: its first choice, or else UTF-16.
    fn greet(connection: &Connection) -> Result<Self> {
        let (id, params) = connection.initialize_start()?;
        let choice = params["capabilities"]["general"]["positionEncodings"][0].as_str();
        let (name, encoding) = match choice {
            Some(name @ "utf-8") => (name, None),
            Some(name @ "utf-32") => (name, Some(WideEncoding::Utf32)),
            _ => ("utf-16", Some(WideEncoding::Utf16)),
        };
        let legend = json!({ "tokenTypes": LEGEND.map(|(_, name)| name), "tokenModifiers": [] });
        let capabilities = json!({
            "positionEncoding": name,
            "textDocumentSync": { "openClose": true, "change": TextDocumentSyncKind::INCREMENTAL },
            "semanticTokensProvider": { "legend": legend, "full": true, "range": true },
        });
        connection.initialize_finish(id, json!({ "capabilities": capabilities }))?;
        Ok(Self { documents: HashMap::new(), encoding })
    }

    fn answer(&self, Request { id, method, params }: Request) -> Response {
        let (code, message) = match method.as_str() {
            SemanticTokensFullRequest::METHOD | SemanticTokensRangeRequest::METHOD => {
                match self.colours(params) {
                    Ok(tokens) => return Response::new_ok(id, tokens),
                    Err(error) => (ErrorCode::InvalidParams, error.to_string()),
                }
            }
            _ => (ErrorCode::MethodNotFound, format!("there is no method {method}")),
        };
        Response::new_err(id, code as i32, message)
    }

    /// The two requests differ only in that one has a range.
    fn colours(&self, params: Value) -> Result<SemanticTokens> {
        let TextDocumentIdentifier { uri } = from_value(params["textDocument"].clone())?;
        let range: Option<Range> = from_value(params["range"].clone())?;
        let document = self.documents.get(uri.as_str()).ok_or_else(|| not_open(uri.as_str()))?;
        Ok(SemanticTokens { result_id: None, data: document.colours(range)? })
    }

    fn take_note(&mut self, Notification { method, params }: Notification) -> Result<()> {
        match method.as_str() {
            DidOpenTextDocument::METHOD => {
                let DidOpenTextDocumentParams { text_document: opened } = from_value(params)?;
                let document = Document::new(opened.text, self.encoding);
                self.documents.insert(opened.uri.to_string(), document);
            }
            DidChangeTextDocument::METHOD => {
                let params: DidChangeTextDocumentParams = from_value(params)?;
                let uri = params.text_document.uri.to_string();
                // If a change fails, our text is no longer the editor's, and stays closed.
                let mut document = self.documents.remove(&uri).ok_or_else(|| not_open(&uri))?;
                for change in &params.content_changes {
                    document.change(change).map_err(|error| format!("{uri}: {error}"))?;
                }
                self.documents.insert(uri, document);
            }
            DidCloseTextDocument::METHOD => {
                let DidCloseTextDocumentParams { text_document: closed } = from_value(params)?;
                self.documents.remove(closed.uri.as_str());
            }
            _ => {}
        }
        Ok(())
    }
}

fn not_open(uri: &str) -> String {
    format!("{uri} is not open")
}

fn serve(connection: Connection) -> Result<()> {
    let mut server = Server::greet(&connection)?;
    for message in &connection.receiver {
        match message {
            Message::Request(request) if connection.handle_shutdown(&request)? => break,
            Message::Request(request) => connection.sender.send(server.answer(request).into())?,
            Message::Notification(note) if note.method == Exit::METHOD => {
                return Err("`exit` came before `shutdown`".into());
            }
            Message::Notification(note) => {
                let Err(error) = server.take_note(note) else { continue };
                let shown =
                    ShowMessageParams { typ: MessageType::ERROR, message: error.to_string() };
                connection
                    .sender
                    .send(Notification::new(ShowMessage::METHOD.into(), shown).into())?;
            }
            Message::Response(_) => {}
        }
    }
    Ok(())
}

fn main() -> Result<()> {
    let (connection, threads) = Connection::stdio();
    serve(connection)?;
    Ok(threads.join()?)
}
