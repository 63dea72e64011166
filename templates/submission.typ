{## A calculation for approval. Extend it and replace any block. ##}
{% import "parts/blocks" as parts %}
{% set look = look | default("sheet") %}
{## The browser view sets one wall, and says how many its report has. ##}
#let gutter = {{ 15 if (walls_in_report or walls | length) > 90 else 12 }}mm
{% include "parts/style" %}
{% macro fitted_logo(width, height) %}image("{{ workbook_logo.path | safe }}", width: calc.min({{ width }}mm, {{ height }}mm * {{ workbook_logo.aspect }})){% endmacro %}
{% macro contents_in_two_columns(depth) %}
#[#show outline.entry: set text(9pt)
#show outline.entry.where(level: 1): set block(above: 6pt)
#show outline.entry.where(level: 2): set block(above: 4.2pt)
#show outline.entry: entry => block(inset: (left: (entry.level - 1) * 5mm), breakable: false,
  par(hanging-indent: if entry.level == 1 { 1em } else { 1.7em }, leading: 3.6pt, link(entry.element.location(), entry.inner())))
#heading(outlined: false, bookmarked: true)[Contents]
#let contents-entries = outline(title: none, depth: {{ depth }})
#layout(room => {
  let height = measure(block(width: (room.width - 8mm) / 2, contents-entries)).height
  // Typst does not balance columns by itself.
  block(height: if height < room.height { height / 2 + 14pt } else { auto }, columns(2, gutter: 8mm, contents-entries))
})]
{% endmacro %}
{% block style %}{% endblock %}
{% block title_block %}
{## A logo takes its room from the project and the subject, which are then set smaller. ##}
#let long-field(name, value) = {% if workbook_logo %}{ set par(leading: 3.5pt); field(name, text(8.5pt, value)) }{% else %}field(name, value){% endif +%}
#let title-block(subject) = grid(columns: ({{ "auto, " if workbook_logo else "" }}1fr, 30mm, 20mm, 20mm, 25mm), stroke: .4pt + soft, inset: (x: 5pt, y: 3.5pt),
{% if workbook_logo %}
  grid.cell(rowspan: 2, align: center + horizon, {{ fitted_logo(24, 13) }}),
{% endif %}
  long-field("Project")[{{ project.name | shorten(56 if workbook_logo else 80) }}], field("Job no.")[{{ project.number | shorten(28) | within(7.4) }}],
  field("Prepared")[{{ revision.prepared | shorten(18) | within(4.6) }}], field("Checked")[{{ revision.checked | shorten(18) | within(4.6) }}], field("Date")[{{ revision.date }}],
  long-field("Subject", subject), field("Document")[{{ project.document | shorten(28) | within(7.4) }}], field("Approved")[{{ revision.approved | shorten(18) | within(4.6) }}],
  field("Revision")[{{ revision.rev | shorten(18) | within(4.6) }}], field("Sheet", context [#here().page() of #counter(page).final().first()]))
{% endblock %}
{## An office's own title block may be taller. ##}
#set page(paper: "{{ paper }}", margin: (top: {{ 34 if is_built_in else 42 }}mm, bottom: 17mm, x: 20mm), header-ascent: 4.5mm,
  header: title-block[{{ title | shorten(80) }}],
  footer: text(7.5pt, fill: soft)[{% block footer %}wallbook {{ version }} #h(1fr) {% if seal.hash %}Inputs SHA-256 #inputs-hash{% endif %}{% endblock %}])

{## The summary and basis of a short report follow the sign-off on its cover, and it needs no contents. ##}
{% set is_short = is_built_in and look == "sheet" and wall_count == 1 and not (notes or warnings or own_methods or chapters or scorecard)
  and revisions | length <= 3 and summary.blocks | length <= 4 and basis.blocks | length <= 8 %}
{## A few lines of contents take the cover's spare room, which leaves the next page to the summary and the basis. ##}
{% set listed = [summary, basis] + walls + chapters + ([scorecard] if scorecard else []) %}
{% set has_contents_on_cover = is_built_in and look == "sheet" and not (is_short or warnings or own_methods or workbook_logo)
  and wall_count <= 20 and revisions | length <= 2 and title | length <= 60 and coverage | length <= 300
  and listed | length + listed | map(attribute="sections") | map("length") | sum <= 10 %}
{% block cover %}
{% if workbook_logo %}
#v({{ 0 if is_short or warnings else 6 }}mm)
#{{ fitted_logo(70, 14 if is_short or warnings else 24) }}
#v({{ 0 if is_short or warnings else 6 }}mm)
{% else %}
#v({{ 0 if is_short else 4 if warnings else 12 if has_contents_on_cover else 22 }}mm)
{% endif %}
#text(11pt, fill: soft, tracking: 1pt, upper[{% block kind %}Structural calculations{% endblock %}])
#block(above: 12pt, below: 14pt, text(25pt, fill: ink, weight: "bold")[{{ title }}])
#line(length: 100%, stroke: 1pt + ink)
#grid(columns: (28mm, 1fr), row-gutter: 9pt,
{% for name, value in [["Project", project.name], ["Client", project.client], ["Job no.", project.number], ["Document", project.document]] if value %}
  text(fill: soft)[{{ name }}], text(11pt)[{{ value }}],
{% endfor %}
)
{% if status %}
#v({{ 0 if is_short else 8 }}mm)
#panel("{{ status }}")[*Result* #h(5mm) {{ tally }}\u{2e} #block(above: 7pt, text(9pt)[{{ coverage }}])]
{% endif %}
{% block warnings %}{{ parts.cautions(warnings, own_methods, 4, "the summary") }}{% endblock +%}
{% if has_contents_on_cover %}{{ contents_in_two_columns(2) }}{% endif +%}
{% if not is_short %}#v(1fr){% endif +%}
{% block revisions %}
#subhead[Revisions]
#table(columns: (12mm, 23mm, 1fr, 21mm, 21mm, 21mm), stroke: .4pt + soft, inset: 5pt,
  table.header(..("Rev.", "Date", "Description", "Prepared", "Checked", "Approved").map(name => text(7pt, fill: soft, upper(name)))),
{% for r in revisions or [revision] %}
  [{{ r.rev | within(2.3) }}#sym.zws], [{{ r.date }}], [{{ r.description }}], {% for name in [r.prepared, r.checked, r.approved] %}[{{ name | within(4.9) }}], {% endfor +%}
{% endfor %}
)
#subhead[Sign-off]
#table(columns: (1fr, 1fr, 1fr), rows: (auto, {{ 13 if is_short else 19 }}mm), stroke: .4pt + soft, inset: 5pt,
  field("Prepared by")[{{ revision.prepared | within(15) }}], field("Checked by")[{{ revision.checked | within(15) }}], field("Approved by")[{{ revision.approved | within(15) }}],
  ..(field("Signature and date")[],) * 3)
{% endblock %}
{% if seal.hash %}
#small[{% if seal.has_attachments %}This PDF carries its inputs and results as attachments; `wallbook verify` recomputes it from them.{% else %}The inputs are not attached to this PDF, so it cannot be verified on its own.{% endif %}]
{% endif %}
{% if not is_short %}#pagebreak(){% endif +%}
{% endblock %}

{## A building's contents run to pages, so its failures come before them. ##}
{% set is_building = wall_count > 20 %}
{% if is_building %}{{ self.summary() }}{% endif %}

{% block contents %}
{% set count = (walls | length) + (chapters | length) %}
{## Three columns hold 180 entries at the usual spacing. ##}
#show outline.entry.where(level: 1): set block(above: {{ 3.3 if count > 175 else 6 }}pt)
{% if count > 40 %}
#page[
#heading(outlined: false, bookmarked: true)[Contents]
{## Typst keeps each dot of a leader, and a building's would take a twentieth of its memory. ##}
#set outline.entry(fill: none)
#columns({{ [3, (count + 59) // 60] | min }}, gutter: 12mm, text({{ 7.5 if count > 175 else 8 }}pt, outline(title: none, depth: 1)))
]
{% elif not (is_short or has_contents_on_cover) %}
{{ contents_in_two_columns(2 if count <= 12 else 1) }}
{% endif %}
{% endblock %}

{% if not is_building %}
{% block summary %}
{{ parts.chapter(summary, look, is_building) }}
{% if notes %}
#subhead[Notes]
{{ notes }}
{% endif %}
{% endblock %}
{% endif %}

{% block basis %}
#[#set text(.9em)
{{ parts.chapter(basis, look) }}]
{% endblock %}

{% block walls %}
{% for wall in walls %}
#page(header: title-block[{{ title | shorten(50) }}: #box[{{ wall.id | shorten(30) }}]])[
{{ parts.chapter(wall, look) }}
]
{% endfor %}
{% endblock %}

{% block closing %}
{% for c in chapters + ([scorecard] if scorecard else []) %}
{{ parts.chapter(c, look, loop.last) }}
{% endfor %}
{% endblock %}
