//! Breaks an equation into lines that fit between the margins. All widths are in ems.

use crate::formula::typeset::{Equation, Fence, Math, Sign};

pub const INDENT: f64 = 2.0;
/// A line that holds less than this, such as `= clamp(`, is filled before it breaks.
const SHORTEST_LINE: f64 = 6.0;
/// Past this width, the signs of later lines do not line up under the first.
const WIDEST_HEAD: f64 = 7.0;
/// The room kept for what follows a sign or an opening bracket, so that neither ends a line.
const LEAST_OPERAND: f64 = 6.0;
pub const BRACKET: f64 = 0.5;

/// One of the things that follow each other along a line.
#[derive(Clone, Copy)]
pub enum Piece<'a> {
    Math(&'a Math),
    Sign(Sign),
    /// One bracket of a pair that spans lines, and so is not stretched.
    Bracket(char),
    /// The power of the bracket before it.
    Exponent(&'a Math),
    /// The place in the first line under which the others start.
    Alignment,
    Indent,
    /// A comma and a space between two equations.
    Gap,
}

/// A line of mathematics in some format.
pub trait MathLine: Default {
    fn push(&mut self, piece: Piece);

    fn push_equation(&mut self, equation: &Equation) {
        self.push(Piece::Math(equation.head()));
        for link in equation.links() {
            self.push(Piece::Sign(link.sign));
            self.push(Piece::Math(&link.math));
        }
    }
}

/// The lines of an equation, none wider than `room`.
pub fn lines<L: MathLine>(equation: &Equation, room: f64) -> Vec<L> {
    if equation.width() <= room {
        let mut line = L::default();
        line.push_equation(equation);
        return vec![line];
    }
    let apart = broken(equation, room, Numbers::OnNewLine);
    let run_on = broken(equation, room, Numbers::WhereTheyFit);
    if run_on.len() < apart.len() {
        run_on
    } else {
        apart
    }
}

/// Where a formula's numbers start, after its symbols. The eye looks for them on a new line.
#[derive(Clone, Copy, PartialEq)]
enum Numbers {
    OnNewLine,
    WhereTheyFit,
}

fn broken<L: MathLine>(equation: &Equation, room: f64, numbers: Numbers) -> Vec<L> {
    let mut breaker = LineBreaker {
        finished: Vec::new(),
        current: L::default(),
        used: 0.0,
        room,
        indent: 0.0,
    };
    let head = equation.head();
    let is_aligned = head.width() <= WIDEST_HEAD;
    if is_aligned {
        breaker.room -= head.width();
        breaker.current.push(Piece::Math(head));
        breaker.current.push(Piece::Alignment);
    } else {
        breaker.current.push(Piece::Alignment);
        breaker.put(None, head);
    }
    let links = equation.links();
    let mut follows_broken_part = false;
    for (index, link) in links.iter().enumerate() {
        let overflows = breaker.used + link.sign.width() + link.math.width() > breaker.room;
        let is_working = is_aligned && index == 1 && links.len() > 2 && link.sign == Sign::EQUALS;
        let starts_line = is_working && numbers == Numbers::OnNewLine;
        if breaker.used > 0.0 && (overflows || follows_broken_part || starts_line) {
            breaker.break_line(if is_aligned { 0.0 } else { INDENT });
        }
        let lines_before = breaker.finished.len();
        breaker.put(Some(link.sign), &link.math);
        follows_broken_part = breaker.finished.len() > lines_before;
    }
    breaker.finished.push(breaker.current);
    breaker.finished
}

/// Fills lines with the parts of an equation.
struct LineBreaker<L> {
    finished: Vec<L>,
    current: L,
    /// The width of the current line so far, with its indent.
    used: f64,
    room: f64,
    indent: f64,
}

impl<L: MathLine> LineBreaker<L> {
    fn write(&mut self, piece: Piece, width: f64) {
        self.current.push(piece);
        self.used += width;
    }

    fn break_line(&mut self, indent: f64) {
        self.finished.push(std::mem::take(&mut self.current));
        if indent > 0.0 {
            self.current.push(Piece::Indent);
        }
        self.used = indent;
        self.indent = indent;
    }

    /// Makes room for `width` after `sign`, then writes the sign.
    fn write_sign(&mut self, mut sign: Option<Sign>, width: f64) {
        let overflows = self.used + sign.map_or(0.0, Sign::width) + width > self.room;
        if overflows && self.used > self.indent + 1.5 {
            self.break_line(INDENT);
            if sign == Some(Sign::Beside) {
                sign = Some(Sign::Times);
            }
        }
        if let Some(sign) = sign {
            self.write(Piece::Sign(sign), sign.width());
        }
    }

    /// Writes `math` whole if it fits on this line or the next, and otherwise part by part.
    fn put(&mut self, sign: Option<Sign>, math: &Math) {
        let width = math.width();
        let signed_width = sign.map_or(0.0, Sign::width) + width;
        let fits_here = self.used + signed_width <= self.room;
        let fits_below =
            signed_width <= self.room - INDENT && self.used > self.indent + SHORTEST_LINE;
        match math {
            Math::Sign(Sign::Comma) => self.write(Piece::Math(math), width),
            _ if fits_here || fits_below => self.put_whole(sign, math),
            Math::Row(items) => self.put_row(sign, items),
            Math::Fenced(fence, inner) => self.put_fenced(sign, *fence, inner),
            Math::Governing(inner) => self.put(sign, inner),
            Math::Power(parts) if matches!(parts[0], Math::Fenced(..)) => {
                self.put(sign, &parts[0]);
                self.write(Piece::Exponent(&parts[1]), parts[1].width());
            }
            Math::Text(text) if text.contains(' ') => {
                let words = text.split(' ').map(|word| Math::Text(word.into()));
                self.put_row(sign, &Vec::from_iter(words));
            }
            _ => self.put_whole(sign, math),
        }
    }

    fn put_whole(&mut self, sign: Option<Sign>, math: &Math) {
        let width = math.width();
        self.write_sign(sign, width);
        self.write(Piece::Math(math), width);
    }

    fn put_row(&mut self, mut pending: Option<Sign>, items: &[Math]) {
        for (index, item) in items.iter().enumerate() {
            match item {
                Math::Sign(Sign::Comma) => self.put(None, item),
                // The space beside words is no product, so a break must not turn it into ×.
                Math::Sign(space @ (Sign::Beside | Sign::Space))
                    if is_next_to_words(items, index) =>
                {
                    self.write_sign(pending.take(), LEAST_OPERAND);
                    self.write(Piece::Sign(*space), item.width());
                }
                Math::Sign(sign) => {
                    self.write_sign(pending, LEAST_OPERAND);
                    pending = Some(*sign);
                }
                _ => self.put(pending.take(), item),
            }
        }
    }

    fn put_fenced(&mut self, sign: Option<Sign>, fence: Fence, inner: &Math) {
        let [open, close] = fence.marks();
        self.write_sign(sign, LEAST_OPERAND);
        self.write(Piece::Bracket(open), BRACKET);
        self.put(None, inner);
        self.write(Piece::Bracket(close), BRACKET);
    }
}

fn is_next_to_words(items: &[Math], index: usize) -> bool {
    let mut around = items[index.saturating_sub(1)..].iter().take(3);
    around.any(|item| matches!(item, Math::Text(_)))
}
