#let ink = rgb("#1f3a5f")
#let soft = luma(100)
#let green = rgb("#2e6b3a")
#let amber = rgb("#a8650a")
#let red = rgb("#a31f1f")
#let tones = (
  pass: (green, rgb("#edf5ee")), fail: (red, rgb("#fbeaea")), calculated: (soft, luma(243)),
  incomplete: (amber, rgb("#fdf3e1")), out-of-range: (amber, rgb("#fdf3e1")),
)

#set text(font: "Libertinus Serif", 10pt)
#set smartquote(enabled: false)
#set par(spacing: 8pt, leading: .55em)
#set list(indent: 3mm)
#set enum(indent: 3mm)
#show heading: set text(fill: ink)
#show heading.where(level: 1): set block(above: 20pt, below: 10pt)
#show heading.where(level: 2): set block(above: 15pt, below: 7pt)
#show math.equation.where(block: true): set align(left)
#show math.equation.where(block: true): set block(above: 5.5pt, below: 5.5pt)

#let small(body) = text(8pt, fill: soft, body)
// Read as each page is set. Written into the page's style, it would spoil Typst's cache at every change.
#let inputs-hash = context read("/inputs-hash.txt")
#let field(name, value) = [#text(6.5pt, fill: soft, upper(name)) \ #text(9pt, value)#sym.zws]
#let subhead(body) = block(sticky: true, above: 1.05em, below: .55em, text(fill: ink, weight: "bold", body))
#let lead(body) = block(sticky: true, above: .7em, below: .7em, body)
#let text-paragraph(body) = block(above: .7em, below: .7em, body)
#let panel(tone, body) = block(width: 100%, inset: 7pt, above: 10pt, below: 10pt, breakable: false,
  fill: tones.at(tone).last(), stroke: (left: 2.5pt + tones.at(tone).first()), body)
#let warning(title, body) = panel("incomplete", grid(columns: (auto, 1fr), column-gutter: 5mm, strong(title), body))
#let note(title, body) = block(above: 6pt, below: 6pt,
  text(9pt, if title == [] { body } else [#text(fill: ink, weight: "semibold", title)#h(2mm)#body]))
#let comment(by, state, body, response) = block(width: 100%, inset: 6pt, breakable: false, radius: 2pt,
  stroke: (paint: ink, thickness: .5pt, dash: "dashed"),
  text(9pt)[*Comment by #by* #h(1fr) #smallcaps(state) \ #body #if response != [] [\ _Response:_ #response]])
#let code(..lines) = block(width: 100%, fill: luma(246), inset: 6pt, text(8.5pt, raw(lines.pos().join("\n"))))
#let mark(tone, body) = text(7.5pt, weight: "bold", fill: tones.at(tone).first(), body)
#let published(tone, source, value, verdict, note) = block(above: 7pt, text(9pt)[#text(fill: soft)[#source:] #value #h(2mm) #mark(tone, verdict) #h(2mm) #note])
#let shade(tone, level, body) = if tone == "fail" { table.cell(fill: red, text(fill: white, weight: "bold", body)) } else {
  table.cell(fill: if tone == "pass" { color.mix((rgb("#8fb0d8"), calc.min(level, 1) * 100%), (white, (1 - calc.min(level, 1)) * 100%), space: rgb) } else { tones.at(tone).last() }, body)
}
#let picture(path, width, name, caption) = block(width: 100%, breakable: false, above: 12pt, below: 12pt, align(center)[
  #image(path, width: width)
  #block(above: 4pt, width: 90%, text(9pt)[*#name* #caption])
])

// A short table is kept whole; a long one repeats its header. Rows that wrap may be tall, so fewer make it long.
#let has-wrapping-column(columns) = columns.any(column => type(column) == fraction)
#let is-long(rows, columns) = rows > if has-wrapping-column(columns) { 9 } else { 14 }
// A long table breaks neither among its first rows nor among its last. Typst keeps each of these groups whole.
#let held-ends(columns, cells) = {
  let (rules, cells) = (cells.filter(cell => cell.func() == table.vline), cells.filter(cell => cell.func() != table.vline))
  let across = columns.len()
  if not is-long(calc.quo(cells.len(), across), columns) { return rules + cells }
  let (first, last) = (2 * across, cells.len() - across * if has-wrapping-column(columns) { 6 } else { 9 })
  (..rules, table.header(level: 2, repeat: false, ..cells.slice(0, first)), ..cells.slice(first, last), table.footer(repeat: false, ..cells.slice(last)))
}
#let tabular(name, caption, columns, alignment, header, total, ..cells) = {
  let rows = calc.quo(cells.pos().len(), columns.len())
  block(width: 100%, above: 9pt, below: 8pt, breakable: is-long(rows, columns), {
    if name != none { block(sticky: true, below: 5pt, text(9pt)[*#name* #caption]) }
    set text(8.5pt)
    table(columns: columns, rows: (auto, if type(columns.first()) == length { 11.5pt } else { auto }), align: alignment, inset: (x: 5pt, y: 2.9pt),
      stroke: (_, y) => (top: if y == 0 { .6pt } else if y == 1 or (total and y == rows) { .4pt } else { .25pt + luma(215) }, bottom: .6pt),
      table.header(..header.map(cell => table.cell(align: auto, text(fill: ink, weight: "semibold", cell)))), ..held-ends(columns, cells.pos()))
  })
}

#let step-hairline = (top: .25pt + luma(222))
#let step(number, about, reference, body) = block(breakable: false, width: 100%, above: 3pt, below: 3pt,
  inset: (left: gutter + 4mm, top: 3.2pt), stroke: step-hairline,
  if about == [] and reference == [] {
    place(horizon, dx: -gutter - 4mm, small(number))
    body
  } else {
    block(below: 5.5pt, width: 100%, inset: (left: -4mm), {
      place(dx: -gutter, dy: .6pt, small(number))
      text(9pt, about)
      // The line may break only before the gap, so a reference that wraps stays on the right.
      if reference != [] { " \u{a0}\u{a0}\u{a0}"; h(1fr); sym.wj; box(small(reference)) }
    })
    body
  })
#let step-row(working, margin, number, about, body, last) = grid(columns: (gutter, 1fr, 1em, working, margin), align: horizon,
  small(number), text(9pt, about), none, body, if margin == 0em { place(top + right, dy: 2pt, box(width: 20em, align(right, last))) } else { align(right, last) })
// `in-row(step, ..)` sets the description beside the working, unless a template has put its own `step` in place of this one.
#let in-row(draw, working, margin, arguments: none) = (number, about, reference, body) => {
  let below = if arguments != none { block(above: 5pt, inset: (left: gutter), text(8.5pt, fill: soft, arguments)) }
  if draw != step { return draw(number, about, reference, body + below) }
  block(breakable: false, width: 100%, above: 3pt, below: 3pt, inset: (top: 3.2pt), stroke: step-hairline,
    step-row(working, margin, number, about, body, small(reference)) + below)
}

#let group(head, reference, body) = {
  block(sticky: true, above: 11pt, below: 0pt, grid(columns: (1fr, auto), column-gutter: 4mm, text(fill: ink, head), small(reference)))
  block(above: 6pt, below: 7pt, width: 100%, inset: (left: 2.5mm, y: 3pt), outset: (left: -.5mm), stroke: (left: .6pt + luma(175)), body)
}

#let verdict-band(tone, body) = block(width: 100%, inset: (y: 3.8pt), outset: (x: 4pt), above: 3pt, below: 3pt, breakable: false,
  fill: tones.at(tone).last(), stroke: (left: 2.5pt + tones.at(tone).first()), body)
#let verdict(tone, about, beside, utilisation, word, below) = verdict-band(tone, {
  grid(columns: (1fr, auto), column-gutter: 4mm, align: horizon, [#text(9pt, about) #h(4mm) #beside], [#utilisation #h(2mm) *#word*])
  if below != none { block(above: 5.5pt, inset: (left: gutter + 4mm), below) }
})
// As `in-row`, for a template's `verdict`.
#let verdict-in-row(draw, tone, working, margin, number, about, utilisation, word, body) = if draw != verdict {
  draw(tone, [#small(number) #about], [], utilisation, word, body)
} else {
  verdict-band(tone, step-row(working, margin, number, about, body, box[#utilisation #h(1mm) *#word*]))
}

// Every line of a sheet has one height, which keeps its columns level. On a smaller page than the built-in one, it is reduced.
#let sheet-frame(width, height, size, pitch, body) = layout(room => {
  set text(size, font: "Libertinus Serif", top-edge: .75 * pitch, bottom-edge: -.25 * pitch, hyphenate: false, tracking: 0pt)
  set par(leading: 0pt, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  let sheet = block(width: width, height: height, breakable: false, body)
  let factor = calc.min(room.width / width, (room.height - 24pt) / height)
  if factor < 1 { scale(factor * 100%, origin: top + left, reflow: true, sheet) } else { sheet }
})
#let sheet-shapes(width, height, light, heavy, ..patches) = {
  let rules(path, colour, thickness) = "<path fill='none' stroke='" + colour.to-hex() + "' stroke-width='" + str(thickness) + "' d='" + path + "'/>"
  let fills = patches.pos().map(((colour, path)) => "<path fill='" + colour.to-hex() + "' d='" + path + "'/>")
  let frame = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 " + str(width) + " " + str(height + 1) + "'>"
  let svg = frame + fills.join() + rules(light, luma(215), .25) + rules(heavy, ink, .6) + "</svg>"
  place(image(bytes(svg), format: "svg", width: width * 1pt, height: (height + 1) * 1pt))
}
#let sheet-caption(body) = text(.9em, fill: soft, body)
#let sheet-head(body) = text(fill: ink, weight: "semibold", body)
#let sheet-mark(tone, body) = text(.86em, weight: "bold", fill: tones.at(tone).first(), body)
#let sheet-tile(tone, name, value) = {
  set text(top-edge: "cap-height", bottom-edge: "baseline")
  stack(spacing: 5.5pt, text(6.5pt, fill: soft, upper(name)),
    text(if tone == none or tone == "pass" { 12pt } else { 10.5pt }, weight: "bold", fill: if tone == none { ink } else { tones.at(tone).first() }, value))
}
