//! Takes a port on the loopback address, and answers on it.

use std::io::{self, ErrorKind};
use std::net::{Ipv4Addr, TcpListener};
use std::sync::Arc;

use axum::middleware;
use axum::serve::ListenerExt;

use super::guard::{Guard, protect};
use super::routes;
use crate::serve::session::Session;
use crate::serve::threads::STACK_BYTES;
use crate::source::Problem;

/// A port that is held. Requests wait on it until `run`.
pub struct Server {
    listener: TcpListener,
    guard: Guard,
}

impl Server {
    /// Port 0 is any that is free.
    pub fn bind(port: u16) -> Result<Self, Problem> {
        let refused = |error: io::Error| {
            let message = match error.kind() {
                ErrorKind::AddrInUse => format!("port {port} is in use by another program"),
                _ => format!("cannot listen on port {port}: {error}"),
            };
            Problem::new(
                message,
                "choose another with `--port`, or leave that out to take any free port",
            )
        };
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map_err(refused)?;
        let guard = Guard::new(listener.local_addr().map_err(refused)?)?;
        Ok(Self { listener, guard })
    }

    /// The address of the page, with its token.
    pub fn url(&self) -> String {
        self.guard.url()
    }

    /// Answers until the process ends.
    pub fn run(self, session: Arc<Session>) -> Result<(), Problem> {
        self.answer(session).map_err(|error| {
            Problem::new(
                format!("the server stopped: {error}"),
                "run `wallbook serve` again",
            )
        })
    }

    fn answer(self, session: Arc<Session>) -> io::Result<()> {
        let guard = middleware::from_fn_with_state(Arc::new(self.guard), protect);
        let router = routes::router(session).layer(guard);
        self.listener.set_nonblocking(true)?;
        let runtime = tokio::runtime::Builder::new_current_thread()
            .enable_all()
            .thread_stack_size(STACK_BYTES)
            .build()?;
        runtime.block_on(async {
            let listener = tokio::net::TcpListener::from_std(self.listener)?.tap_io(|stream| {
                // If this fails, short answers are only slower.
                let _ = stream.set_nodelay(true);
            });
            axum::serve(listener, router).await
        })
    }
}
