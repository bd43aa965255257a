//! A `Feed` behind a socket: `cargo run -p example-parsers --bin with-tokio` prints an address, at
//! which each line of numbers is answered with their sum.

use std::io;

use automata::Feed;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};

#[derive(automata::Lexer)]
#[lexer(stream, skip r"[ \t\r]+", skip "#.*")]
enum Token {
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    Number(u64),
    #[token("\n")]
    LineEnd,
}

/// Serves one client until it has no more to say, or says something wrong.
async fn serve(mut socket: TcpStream) -> io::Result<()> {
    let mut feed = Feed::<Token>::new();
    // Without a limit, a client could fill our memory with one endless number.
    feed.set_limit(64);
    let (mut piece, mut sum) = ([0; 4096], None);
    loop {
        let length = socket.read(&mut piece).await?;
        match length {
            0 => feed.finish(),
            _ => feed.push(&piece[..length]),
        }
        while let Some(token) = feed.next_token() {
            match token {
                Ok(Token::Number(number)) => *sum.get_or_insert(0) += u128::from(number),
                Ok(Token::LineEnd) => answer(&mut socket, sum.take()).await?,
                Err(error) => {
                    let message = format!("{}: {error}\n", feed.location());
                    return socket.write_all(message.as_bytes()).await;
                }
            }
        }
        if length == 0 {
            return answer(&mut socket, sum).await;
        }
    }
}

/// A line without numbers has no sum, and gets no answer.
async fn answer(socket: &mut TcpStream, sum: Option<u128>) -> io::Result<()> {
    let Some(sum) = sum else { return Ok(()) };
    socket.write_all(format!("{sum}\n").as_bytes()).await
}

fn main() -> io::Result<()> {
    tokio::runtime::Builder::new_current_thread().enable_io().build()?.block_on(async {
        let listener = TcpListener::bind("127.0.0.1:0").await?;
        println!("{}", listener.local_addr()?);
        loop {
            let (socket, client) = listener.accept().await?;
            tokio::spawn(async move {
                if let Err(error) = serve(socket).await {
                    eprintln!("{client}: {error}");
                }
            });
        }
    })
}
