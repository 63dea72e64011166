{## The blocks of a chapter. `look` is "sheet", "audit" or "appendix".
   A verdict's `tone` and a note's `keeps_with_next_note` are for this file only. So are `region` and `regions`,
   which only the browser view has: their marks are taken out again before Typst reads the source. ##}

{% macro uses(b) %}
{% if b.uses %}
#block(above: 6pt, small[Uses {% for use in b.uses %}#link(label("{{ use.target }}"))[{{ use.symbol }} ({{ use.place }})]{{ ", " if not loop.last else "." }}{% endfor %}])
{% endif %}
{% endmacro %}

{% macro about(b, look="") -%}
{%- set remarks = b.row.remarks if b.row and look == "sheet" else b.remarks -%}
{{ b.about }}
{%- if b.is_given %}{{ ", " if b.about else "" }}*given:* {{ b.reason }}{% endif %}
{%- if remarks %}#text(fill: soft)[{{ "; " if b.about else "" }}{{ remarks }}]{% endif %}
{%- endmacro %}

{% macro working(b, look) %}
{% set row = b.row if look == "sheet" else none %}
{% if b.arguments and not (row and row.working) %}
#block(below: 5.5pt, text(8.5pt, fill: soft)[With {{ b.arguments }}:])
{% endif %}
{% for equation in (row.equations if row else b.equations) %}
{{ equation }}
{% endfor %}
{% if b.gap %}
#block(above: 6pt, text(fill: amber)[No value, as {{ b.gap }}\u{2e}])
{% endif %}
{% for one in b.published %}
#published("{{ one.status }}", [{{ one.source }}], [{{ one.symbol }} = {{ one.value }}], [{{ one.verdict }}], [{{ one.note }}])
{% endfor %}
{% if look == "audit" %}{{ uses(b) }}{% endif %}
{% endmacro %}

{% macro step(b, look) %}
{% if b.region is defined %}{{ b.region.start }}{% endif %}
{% if look == "appendix" %}
#equation-step([{{ about(b) }}], [{{ b.reference }}], {% if b.serial %}[(A.{{ b.serial }})]{% else %}none{% endif %})[
{% elif look == "audit" %}
#audited("{{ b.number }}", step.with([{{ b.number }}], [{{ about(b) }}], [{{ b.reference }}]))[
{% elif b.row and b.row.working %}
#in-row(step, {{ b.row.working }}em, {{ b.row.margin }}em{% if b.arguments %}, arguments: [From {{ b.arguments }}\u{2e}]{% endif %})([{{ b.number }}], [{{ about(b, look) }}], [{{ b.reference }}])[
{% else %}
#step([{{ b.number }}], [{{ about(b, look) }}], [{{ b.reference }}])[
{% endif %}
{{ working(b, look) }}]
{% if b.region is defined %}{{ b.region.end }}{% endif %}
{% endmacro %}

{% macro verdict_row(b) %}
{% if b.region is defined %}{{ b.region.start }}{% endif %}
{% if b.state == "in-range" %}
#in-row(step, {{ b.row.working }}em, {{ b.row.margin }}em)([{{ b.number }}], [{{ b.about }}#text(fill: soft)[: in range]], [{{ b.reference }}])[
{% else %}
#verdict-in-row(verdict, "{{ b.tone }}", {{ b.row.working }}em, {{ b.row.margin }}em, [{{ b.number }}], [*{{ b.about }}* #small[{{ b.reference }}]], [{{ b.utilisation }}], [{{ b.word }}])[
{% endif %}
{% for equation in b.row.equations %}
{{ equation }}
{% endfor %}
]
{% if b.region is defined %}{{ b.region.end }}{% endif %}
{% endmacro %}

{% macro verdict(b, look) %}
{% set body %}
{% if not b.is_short %}
{% for equation in b.equations %}
{{ equation }}
{% endfor %}
{% endif %}
{% if b.cause %}
#block(above: 7pt)[{{ b.cause }}]
{% endif %}
{% if look == "audit" %}{{ uses(b) }}{% endif %}
{% endset %}
{% if b.region is defined %}{{ b.region.start }}{% endif %}
{% if look == "audit" %}#audited("{{ b.number }}", {% else %}#({% endif %}
{% if b.state == "in-range" and look == "appendix" %}
equation-step.with([{{ b.about }}#text(fill: soft)[: in range]], [{{ b.reference }}], none))
{%- elif b.state == "in-range" %}
step.with([{{ b.number }}], [{{ b.about }}#text(fill: soft)[: in range]], [{{ b.reference }}]))
{%- else %}
verdict.with("{{ b.tone }}", [{% if look != "appendix" %}#box(width: gutter, small[{{ b.number }}]){% endif %}*{{ b.about }}* #small[{{ b.reference }}]], [{% if b.is_short %}#box[{{ b.equations[0] }}]{% endif %}], [{{ b.utilisation }}], [{{ b.word }}]))
{%- endif %}
{% if body | trim %}[
{{ body | safe }}]
{% else %}(none)
{% endif %}
{% if b.region is defined %}{{ b.region.end }}{% endif %}
{% endmacro %}

{% macro table(b, look) %}
{% if b.is_dense %}
#[#show table: set text(7pt)
#set table.cell(inset: (x: 2.8pt, y: 3.2pt))
{% endif %}
#tabular({% if not b.number %}none{% elif look == "appendix" %}[Table A.{{ b.serial }}]{% else %}[Table {{ b.number }}]{% endif %}, [{{ b.caption }}],
{% if b.widths and is_built_in and look != "appendix" %}
  ({% for width in b.widths %}{{ width }}em, {% endfor %}),
{% else %}
  ({% for column in b.columns %}{% if column.share %}{{ column.share }}fr{% else %}auto{% endif %}, {% endfor %}),
{% endif %}
  ({% for column in b.columns %}{{ "right" if column.is_numeric else "left" }}, {% endfor %}),
  ({% for column in b.columns %}[{{ column.header }}{% if column.unit %} \ #text(weight: "regular")[{{ column.unit }}]{% endif %}], {% endfor %}), {{ b.has_total }},
{## A rule parts the runs of a table that is folded side by side. ##}
{% for column in b.columns if look != "appendix" or b.columns | selectattr("share") | list %}
{% if not loop.first and column.header and column.header == b.columns[0].header %}
  table.vline(x: {{ loop.index0 }}, stroke: .4pt + soft),
{% endif %}
{% endfor %}
{% for row in b.rows %}
{% set regions = b.regions[loop.index0] if b.regions is defined else none %}
  {%+ for cell in row %}
    {%- if regions %}{{ regions[loop.index0].start }}{% endif %}
    {%- if cell is string %}[{{ cell }}]
    {%- elif cell.utilisation is none %}mark("{{ cell.status }}")[{{ cell.body }}]
    {%- else %}shade("{{ cell.status }}", {{ cell.utilisation }})[{{ cell.body }}]{% endif %}
    {%- if regions %}{{ regions[loop.index0].end }}{% endif %}, {% endfor +%}
{% endfor %}
){{ "]" | safe if b.is_dense else "" }}
{% endmacro %}

{## The last `held` blocks stay with what follows them, unless nothing does. ##}
{% macro blocks(list, look, held=0, ends_chapter=false) %}
{% for b in list %}
{## A warning, a footnote, a verdict or the end of a method's sources does not start a page on its own. ##}
{% set next = "" if loop.last else loop.nextitem.kind %}
{% set holds_on = (next == "warning" and (b.kind in ["verdict", "figure"] or b.kind == "table" and b.rows | length <= 12)) or (next == "verdict" and b.kind == "step")
  or (next == "note" and b.kind == "note" and b.keeps_with_next_note)
  or (next == "note" and not loop.nextitem.title and (b.kind == "figure" or b.kind == "table" and b.rows | length <= 12))
  or (b.kind == "text" and next in ["step", "note"] and not loop.first and loop.previtem.kind == "heading")
  or (loop.revindex <= held and not (ends_chapter and loop.last)) %}
{## Nor does a chapter's last paragraph leave only its last lines there, unless it is long. ##}
{% set stays_whole = held and ends_chapter and loop.last and b.kind in ["text", "note"] and b.body | string | length < 3000 %}
{% if holds_on %}
#[#set block(sticky: true)
{% elif stays_whole %}
#[#set block(breakable: false)
{% endif %}
{% if b.kind == "step" %}
{{ step(b, look) }}
{% elif b.kind == "verdict" %}
{{ verdict_row(b) if b.row and look == "sheet" else verdict(b, look) }}
{% elif b.kind == "table" %}
{% if b.only != ("brief" if look == "audit" else "audit") and not (b.only == "sheet" and look == "appendix") %}{{ table(b, look) }}{% endif %}
{% elif b.kind == "figure" %}
#picture("{{ b.path | safe }}", {{ b.width }}pt, [Figure {% if look == "appendix" %}A.{{ b.serial }}{% else %}{{ b.number }}{% endif %}], [{{ b.caption }}])
{% elif b.kind == "group" %}
#group([{{ b.head }}], [{{ b.reference }}])[
{{ blocks(b.blocks, look) }}]
{% elif b.kind == "heading" %}
#subhead[{{ b.body }}]
{% elif b.kind == "note" %}
#note([{{ b.title }}], [{{ b.body }}])
{% elif b.kind == "warning" %}
#warning([{{ b.title }}], [{{ b.body }}])
{% elif b.kind == "comment" %}
{% if look == "audit" %}#comment([{{ b.by }}], [{{ "open" if b.is_open else "closed" }}], [{{ b.text }}], [{{ b.response }}]){% endif +%}
{% elif b.kind == "code" %}
#code({% for line in b.lines %}"{{ line }}", {% endfor %})
{% elif b.appendix_body is defined and look != "appendix" %}
#block(above: 5.5pt, below: 4.5pt, inset: (left: gutter), text(9pt)[{{ b.body }}])
{% else %}
#{{ "lead" if b.keeps_with_next else "text-paragraph" }}[{{ b.appendix_body if look == "appendix" and b.appendix_body is defined else b.body }}]
{% endif %}
{% if holds_on or stays_whole %}
]
{% endif %}
{% endfor %}
{% endmacro %}

{## For the first page: own methods under a built-in id, and the first `most` warnings. ##}
{% macro cautions(warnings, own_methods, most, rest_in) %}
{% set namesakes = own_methods | selectattr("has_built_in_id") | list %}
{% if warnings or namesakes %}
#block(width: 100%, inset: 7pt, above: 10pt, below: 10pt, fill: tones.incomplete.last(), stroke: (left: 2.5pt + amber))[
#set text(9pt)
#set par(justify: false)
#grid(columns: (auto, 1fr), column-gutter: 4mm, row-gutter: 8pt,
{% for method in namesakes %}
  strong[Own method], [#raw("{{ method.id }}") is the author’s own method, not wallbook’s built-in method of that id.],
{% endfor %}
{% for one in warnings[:most] %}
  strong[Warning], [{{ one.body }}],
{% endfor %}
{% if warnings | length > most %}
  [], [See {{ rest_in }} for {{ warnings | length - most }} more.],
{% endif %}
)]
{% endif %}
{% endmacro %}

{## A wall's sheet, which the program has laid out. Its lines are broken for the bundled text face. ##}
{% macro sheet(s) %}
#sheet-frame({{ s.width }}pt, {{ s.height }}pt, {{ s.size }}pt, {{ s.pitch }}pt, {
sheet-shapes({{ s.width }}, {{ s.height }}, "{{ s.light_rules | safe }}", "{{ s.heavy_rules | safe }}",
{% for p in s.patches %}
  (tones.at("{{ p.tone }}").{{ "first" if p.ink == "solid" else "last" }}(), "{{ p.outline | safe }}"),
{% endfor %}
)
{% for p in s.pictures %}
place(dx: {{ p.x }}pt, dy: {{ p.y }}pt, image("{{ p.path | safe }}", width: {{ p.width }}pt))
{% endfor %}
{% for t in s.texts %}
{% if t.edge == "right" %}
place(right, dx: {{ (t.x - s.width) | round(2) }}pt, dy: {{ t.y }}pt)[{{ t.body }}]
{% else %}
place(dx: {{ t.x }}pt, dy: {{ t.y }}pt)[{{ t.body }}]
{% endif %}
{% endfor %}
})
{% endmacro %}

{## If more follows on its last page, a chapter's end need not be held together. ##}
{% macro chapter(c, look, ends_page=true) %}
#heading[{% if look != "appendix" %}{{ c.number }}\u{2002}{% endif %}{{ c.title }}]
{% if c.sheet and look != "appendix" %}
{% set after = c.blocks[c.sheet.block_count:] %}
{{ sheet(c.sheet) }}
{% if c.sheet.fills_page and c.sections and not after %}#colbreak(weak: true){% endif +%}
{{ blocks(after, look) }}
{% else %}
{{ blocks(c.blocks, look, c.held | default(0) if ends_page else 0, true) }}
{% endif %}
{## The mathematics is larger than the text face of the same size, so a wall's sections are set a little smaller. ##}
#[{{ "#set text(.95em)" | safe if look == "sheet" and c.id else "" }}
{% for s in c.sections %}
#heading(level: 2)[{% if look != "appendix" %}{{ s.number }}\u{2002}{% endif %}{{ s.title }}]{% if look == "audit" %}#label("{{ s.number }}"){% endif +%}
{% set hidden = s.comparison if look == "sheet" and s.comparison is defined else [0, 0] %}
{{ blocks(s.blocks if hidden[0] == hidden[1] else s.blocks[:hidden[0]] + s.blocks[hidden[1]:], look, s.held | default(0) if ends_page else 0, loop.last) }}
{% endfor %}
]
{% endmacro %}
