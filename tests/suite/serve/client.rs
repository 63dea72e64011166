//! Starts the program on a free loopback port, and speaks HTTP to it.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, TcpStream};
use std::process::{Child, Stdio};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use crate::support::{Folder, wallbook};

/// It only ends a test that has failed.
const TIME_OUT: Duration = Duration::from_secs(180);

/// A running `wallbook serve`, which ends when this is dropped.
pub struct Served {
    child: Child,
    pub port: u16,
    pub token: String,
}

pub struct Answer {
    pub status: u16,
    head: String,
    pub body: Vec<u8>,
}

impl Served {
    pub fn start(folder: &Folder, file: &str) -> Self {
        Self::with_flags(folder, file, &[])
    }

    pub fn with_flags(folder: &Folder, file: &str, flags: &[&str]) -> Self {
        let mut child = wallbook(&folder.path(""), &["serve", file, "--no-open"])
            .args(flags)
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        let mut line = String::new();
        BufReader::new(child.stdout.take().unwrap())
            .read_line(&mut line)
            .unwrap();
        let Some(rest) = line.strip_prefix("http://127.0.0.1:") else {
            let _ = child.kill();
            panic!("no address in `{line}`: {:?}", child.wait_with_output());
        };
        let (port, token) = rest.strip_suffix("/\n").unwrap().split_once('/').unwrap();
        Self {
            child,
            port: port.parse().unwrap(),
            token: token.into(),
        }
    }

    pub fn host(&self) -> String {
        format!("127.0.0.1:{}", self.port)
    }

    /// Sends only the given headers, and those that frame the request.
    pub fn send(&self, method: &str, path: &str, headers: &[(&str, &str)], body: &str) -> Answer {
        let mut request = format!("{method} {path} HTTP/1.1\r\nConnection: close\r\n");
        for (name, value) in headers {
            request += &format!("{name}: {value}\r\n");
        }
        request += &format!("Content-Length: {}\r\n\r\n{body}", body.len());
        let mut stream = TcpStream::connect((Ipv4Addr::LOCALHOST, self.port)).unwrap();
        stream.set_read_timeout(Some(TIME_OUT)).unwrap();
        // A refusal can close the connection before the whole request is taken. The answer is still there.
        let _ = stream.write_all(request.as_bytes());
        let mut bytes = Vec::new();
        let _ = stream.read_to_end(&mut bytes);
        Answer::parse(&bytes)
    }

    /// The path of an address that is relative to the page.
    pub fn path(&self, address: &str) -> String {
        format!("/{}/{address}", self.token)
    }

    pub fn get(&self, address: &str) -> Answer {
        self.send("GET", &self.path(address), &[("Host", &self.host())], "")
    }

    pub fn post(&self, address: &str, body: &Value) -> Answer {
        let host = self.host();
        let headers = [
            ("Host", host.as_str()),
            ("Content-Type", "application/json"),
        ];
        self.send("POST", &self.path(address), &headers, &body.to_string())
    }

    /// Follows the state, as the page does, until it is as wanted.
    #[track_caller]
    pub fn state_when(&self, is_wanted: impl Fn(&Value) -> bool) -> Value {
        let started = Instant::now();
        let mut state = self.get("api/state").json();
        while !is_wanted(&state) {
            assert!(started.elapsed() < TIME_OUT, "{state:#}");
            state = self
                .get(&format!("api/state?after={}", state["version"]))
                .json();
        }
        state
    }

    /// The state once the building has been checked.
    #[track_caller]
    pub fn settled(&self) -> Value {
        self.state_when(|state| state["isChecking"] == false)
    }

    /// The state once a change on disk since `before` has been found and checked.
    #[track_caller]
    pub fn reloaded(&self, before: &Value) -> Value {
        self.state_when(|state| {
            state["diskVersion"] != before["diskVersion"] && state["isChecking"] == false
        })
    }

    #[track_caller]
    pub fn wall(&self, id: &str) -> Value {
        self.get(&format!("api/wall?id={id}")).json()
    }

    pub fn edit(&self, wall: &str, field: &str, text: &str) -> Answer {
        self.post(
            "api/edit",
            &json!({"wall": wall, "field": field, "text": text}),
        )
    }

    /// Saves as a page that last saw this state.
    pub fn save(&self, state: &Value) -> Answer {
        self.post("api/save", &json!({"diskVersion": state["diskVersion"]}))
    }

    /// Waits for the program to end. Gives its exit code and its standard error.
    pub fn ended(mut self) -> (Option<i32>, String) {
        let mut said = String::new();
        let mut stderr = self.child.stderr.take().unwrap();
        stderr.read_to_string(&mut said).unwrap();
        (self.child.wait().unwrap().code(), said)
    }

    #[cfg(unix)]
    pub fn press_ctrl_c(&self) {
        let command = format!("kill -INT {}", self.child.id());
        let status = std::process::Command::new("sh")
            .args(["-c", &command])
            .status();
        assert!(status.unwrap().success());
    }
}

impl Drop for Served {
    fn drop(&mut self) {
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}

impl Answer {
    /// Its status is 0 if the connection closed with no answer.
    fn parse(bytes: &[u8]) -> Self {
        let Some(end) = bytes.windows(4).position(|four| four == b"\r\n\r\n") else {
            return Self {
                status: 0,
                head: String::new(),
                body: Vec::new(),
            };
        };
        let head = String::from_utf8(bytes[..end].to_vec()).unwrap();
        Self {
            status: head.split(' ').nth(1).unwrap().parse().unwrap(),
            head,
            body: bytes[end + 4..].to_vec(),
        }
    }

    /// `name` is in lower case.
    pub fn header(&self, name: &str) -> &str {
        let mut lines = self.head.lines();
        lines
            .find_map(|line| line.strip_prefix(name)?.strip_prefix(": "))
            .unwrap_or_default()
    }

    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.body).into()
    }

    #[track_caller]
    pub fn ok(self) -> Self {
        assert_eq!(self.status, 200, "{}", self.text());
        self
    }

    #[track_caller]
    pub fn json(self) -> Value {
        serde_json::from_slice(&self.ok().body).unwrap()
    }

    /// Holds that it is a refusal with this status, whose first fault has these words and a hint.
    #[track_caller]
    pub fn refuses(self, status: u16, words: &str) {
        assert_eq!(self.status, status, "{}", self.text());
        let refusal: Value = serde_json::from_slice(&self.body).unwrap();
        let fault = &refusal["faults"][0];
        assert!(
            fault["message"].as_str().unwrap().contains(words),
            "{fault}"
        );
        assert_ne!(fault["hint"].as_str().unwrap(), "");
    }
}
