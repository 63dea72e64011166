//! HTTP on the loopback address: the guards, the routes and the page's own files.

mod assets;
mod guard;
mod reply;
mod routes;
mod server;

pub use server::Server;
