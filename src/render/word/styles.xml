{# The styles of a Word file. Sizes of type are in half points, of rules in eighths, and other lengths in twentieths.
   Properties must stay in the order of ECMA-376. Lines are joined, so no tag may span two. #}
{% set ink = "000000" if is_appendix else "1F3A5F" %}
{% set soft = "646464" %}

{% macro type(size=none, colour=none, bold=false, italic=false, caps=false, face=none) %}
<w:rPr>
  {% if face %}<w:rFonts w:ascii="{{ face }}" w:hAnsi="{{ face }}" w:cs="{{ face }}"/>{% endif %}
  {% if bold %}<w:b/>{% endif %}
  {% if italic %}<w:i/>{% endif %}
  {% if caps %}<w:caps/>{% endif %}
  {% if colour %}<w:color w:val="{{ colour }}"/>{% endif %}
  {% if size %}<w:sz w:val="{{ size }}"/><w:szCs w:val="{{ size }}"/>{% endif %}
</w:rPr>
{% endmacro %}
{% macro space(before, after) %}<w:spacing w:before="{{ before }}" w:after="{{ after }}"/>{% endmacro %}
{% macro rule(side, size, colour="000000", gap=0, kind="single") %}<w:{{ side }} w:val="{{ kind }}" w:sz="{{ size }}" w:space="{{ gap }}" w:color="{{ colour }}"/>{% endmacro %}
{% macro padding(across, down, right=none) %}
<w:tblCellMar>
  <w:top w:w="{{ down }}" w:type="dxa"/><w:left w:w="{{ across }}" w:type="dxa"/>
  <w:bottom w:w="{{ down }}" w:type="dxa"/><w:right w:w="{{ right or across }}" w:type="dxa"/>
</w:tblCellMar>
{% endmacro %}
{% macro paragraph(id, name, layout="", letters="", base="Normal", next=none) %}
<w:style w:type="paragraph" w:styleId="{{ id }}">
  <w:name w:val="{{ name }}"/><w:basedOn w:val="{{ base }}"/>{% if next %}<w:next w:val="{{ next }}"/>{% endif %}<w:qFormat/>
  <w:pPr>{{ layout }}</w:pPr>{{ letters }}
</w:style>
{% endmacro %}
{% macro character(id, name, letters) %}
<w:style w:type="character" w:styleId="{{ id }}"><w:name w:val="{{ name }}"/>{{ letters }}</w:style>
{% endmacro %}
{% macro table(id, name) %}
<w:style w:type="table" w:styleId="{{ id }}"><w:name w:val="{{ name }}"/><w:basedOn w:val="TableNormal"/>{{ caller() }}</w:style>
{% endmacro %}
{% set keep = "<w:keepNext/>" %}
{% set centre = '<w:jc w:val="center"/>' %}
{% set right = '<w:jc w:val="right"/>' %}

<w:docDefaults>
  <w:rPrDefault><w:rPr>
    <w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:cs="Times New Roman"/>
    <w:sz w:val="20"/><w:szCs w:val="20"/><w:lang w:val="en-GB"/>
  </w:rPr></w:rPrDefault>
  <w:pPrDefault/>
</w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/><w:pPr><w:widowControl/></w:pPr></w:style>
<w:style w:type="table" w:default="1" w:styleId="TableNormal"><w:name w:val="Normal Table"/><w:tblPr><w:tblInd w:w="0" w:type="dxa"/>{{ padding(108, 0) }}</w:tblPr></w:style>

{# Headings and running text #}
{% set sizes = [24, 21, 20, 20] if is_appendix else [28, 24, 20, 20] %}
{% for before, after in [[220, 100], [200, 80], [130, 50], [120, 50]] %}
{{ paragraph("Heading" ~ loop.index, "heading " ~ loop.index, keep ~ "<w:keepLines/>" ~ space(before, after) ~ '<w:outlineLvl w:val="' ~ loop.index0 ~ '"/>',
  type(sizes[loop.index0], ink if loop.index < 4 else none, bold=true, italic=is_appendix and loop.index == 2), next="BodyText") }}
{% endfor %}
{{ paragraph("BodyText", "Body Text", space(40, 60) ~ ('<w:jc w:val="both"/>' if is_appendix else ""), type(none if is_appendix else 19)) }}
{{ paragraph("Note", "Note", space(30, 40), type(17)) }}
{{ paragraph("Small", "Small", space(30, 30), type(16, soft)) }}
{{ paragraph("ListParagraph", "List Paragraph", space(20, 40)) }}
{{ paragraph("Quote", "Quote", '<w:ind w:left="340"/>', base="BodyText") }}
{{ paragraph("CodeBlock", "Code Block", space(50, 70) ~ '<w:ind w:left="227"/>', type(17)) }}
{{ paragraph("Listing", "Listing", '<w:shd w:val="clear" w:color="auto" w:fill="F6F6F6"/>', type(16, face="Courier New")) }}
{{ paragraph("Rule", "Rule", "<w:pBdr>" ~ rule("bottom", 4) ~ "</w:pBdr>" ~ space(0, 100), type(8)) }}
{% set box %}<w:pBdr>{% for side in ["top", "left", "bottom", "right"] %}{{ rule(side, 4, ink, 4, "dashed") }}{% endfor %}</w:pBdr>{% endset %}
{{ paragraph("ReviewComment", "Review Comment", box ~ space(80, 80) ~ '<w:ind w:left="90" w:right="90"/>', type(18)) }}

{# The first page, the contents and the margins #}
{% if is_appendix %}
{{ paragraph("Subtitle", "Subtitle", centre, type(20, caps=true)) }}
{{ paragraph("Title", "Title", space(140, 240) ~ centre, type(30, bold=true)) }}
{% else %}
{{ paragraph("Subtitle", "Subtitle", "", type(22, soft, caps=true)) }}
{{ paragraph("CoverSpace", "Cover Space", space(0, 600)) }}
{{ paragraph("Title", "Title", "<w:pBdr>" ~ rule("bottom", 8, ink, 4) ~ "</w:pBdr>" ~ space(60, 120), type(50, ink, bold=true)) }}
{% endif %}
{{ paragraph("CoverDetail", "Cover Detail", space(20, 20) ~ '<w:ind w:left="1587" w:hanging="1587"/>', type(22)) }}
{{ paragraph("CoverHeading", "Cover Heading", keep ~ space(120, 70), type(none, ink, bold=true)) }}
{{ paragraph("TOCHeading", "TOC Heading", keep ~ space(200, 140), type(28, ink, bold=true)) }}
{% set leader = '<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="' ~ width ~ '"/></w:tabs>' %}
{{ paragraph("TOC1", "toc 1", leader ~ space(40, 0) ~ '<w:ind w:left="283" w:hanging="283"/>', type(18)) }}
{{ paragraph("TOC2", "toc 2", leader ~ space(0, 0) ~ '<w:ind w:left="680" w:hanging="397"/>', type(18)) }}
{{ paragraph("Logo", "Logo", centre) }}
{{ paragraph("FieldName", "Field Name", "", type(13, soft, caps=true)) }}
{{ paragraph("FieldValue", "Field Value", "", type(18)) }}
{{ paragraph("Header", "header", "", type(16, soft, italic=true)) }}
{{ paragraph("Footer", "footer", '<w:tabs><w:tab w:val="center" w:pos="' ~ width // 2 ~ '"/><w:tab w:val="right" w:pos="' ~ width ~ '"/></w:tabs>', type(15, soft)) }}

{# Steps and verdicts #}
{{ paragraph("Step", "Step", '<w:tabs><w:tab w:val="right" w:pos="' ~ (width - 800) ~ '"/></w:tabs>' ~ space(20, 0), type(20 if is_appendix else 18)) }}
{{ paragraph("StepNumber", "Step Number", space(40, 0), type(15, soft)) }}
{{ paragraph("StepClause", "Step Clause", right, base="StepNumber") }}
{{ paragraph("StepArguments", "Step Arguments", space(20, 20), type(17, soft)) }}
{{ paragraph("StepWithoutValue", "Step Without Value", space(20, 20), type(none, "A8650A")) }}
{{ paragraph("Equation", "Equation", space(10, 10)) }}
{{ paragraph("EquationBelow", "Equation Below", (space(60, 40) if is_appendix else space(30, 10)) ~ '<w:ind w:left="227"/>', base="Equation") }}
{{ paragraph("Outcome", "Outcome", right, type(19)) }}
{{ paragraph("EquationNumber", "Equation Number", space(240, 0) ~ right) }}
{{ paragraph("PublishedValue", "Published Value", space(40, 20), type(18)) }}
{{ paragraph("ReviewerRemark", "Reviewer Remark", "<w:pBdr>" ~ rule("bottom", 4, "AAAAAA", 0, "dotted") ~ "</w:pBdr>" ~ space(20, 40), type(none, soft)) }}
{{ paragraph("PanelText", "Panel Text", space(20, 20)) }}

{# Figures and tables #}
{{ paragraph("Caption", "caption", "<w:keepLines/>", type(18)) }}
{{ paragraph("Figure", "Figure", keep ~ space(140, 40) ~ centre) }}
{{ paragraph("FigureCaption", "Figure Caption", space(0, 160) ~ '<w:ind w:left="480" w:right="480"/>' ~ centre, base="Caption") }}
{{ paragraph("TableCaption", "Table Caption", keep ~ space(100, 60), base="Caption") }}
{{ paragraph("TableText", "Table Text", "", type(16)) }}
{{ paragraph("TableHeading", "Table Heading", keep, type(none, ink, bold=true), base="TableText") }}
{{ paragraph("TableUnit", "Table Unit", keep, type(none, ink), base="TableText") }}
{{ paragraph("DenseText", "Dense Text", "", type(13)) }}
{{ paragraph("DenseHeading", "Dense Heading", keep, type(none, ink, bold=true), base="DenseText") }}
{{ paragraph("DenseUnit", "Dense Unit", keep, type(none, ink), base="DenseText") }}
{{ paragraph("Tile", "Tile", "", type(22, ink, bold=true)) }}
{{ paragraph("SheetFigure", "Sheet Figure", keep ~ centre) }}
{{ paragraph("SheetCaption", "Sheet Caption", space(0, 60) ~ centre, type(13, soft)) }}
{{ paragraph("AfterTable", "After Table", '<w:spacing w:line="100" w:lineRule="exact"/>', type(4)) }}

{{ character("Strong", "Strong", type(bold=true)) }}
{{ character("Emphasis", "Emphasis", type(italic=true)) }}
{{ character("Soft", "Soft", type(none, soft)) }}
{{ character("Clause", "Clause", type(16, soft)) }}
{{ character("Code", "Code", type(16, face="Courier New")) }}
{{ character("NoteTitle", "Note Title", type(none, ink, bold=true)) }}
{{ character("EquationText", "Equation Text", type(face="Cambria Math")) }}
{{ character("PageNumber", "page number", type(18, "000000")) }}
{{ character("FailingValue", "Failing Value", type(none, "FFFFFF", bold=true)) }}

{% for name, colour, fill in [["Pass", "2E6B3A", "EDF5EE"], ["Fail", "A31F1F", "FBEAEA"], ["Plain", soft, "F3F3F3"], ["Caution", "A8650A", "FDF3E1"]] %}
{{ character("Mark" ~ name, "Mark " ~ name, type(13, colour, bold=true)) }}
{{ character("Colour" ~ name, "Colour " ~ name, type(none, colour)) }}
{% call table("Panel" ~ name, "Panel " ~ name) %}
  <w:tblPr><w:tblBorders>{{ rule("left", 18, colour) }}</w:tblBorders>{{ padding(90, 40, right=60) }}</w:tblPr>
  <w:tcPr><w:shd w:val="clear" w:color="auto" w:fill="{{ fill }}"/></w:tcPr>
{% endcall %}
{% endfor %}
{% call table("Steps", "Steps") %}
  <w:tblPr>
    {% if not is_appendix %}<w:tblBorders>{{ rule("top", 2, "DEDEDE") }}{{ rule("insideH", 2, "DEDEDE") }}</w:tblBorders>{% endif %}
    {{ padding(0, 30, right=60) }}
  </w:tblPr>
{% endcall %}
{% call table("TitleBlock", "Title Block") %}
  <w:tblPr>
    <w:tblBorders>{% for side in ["top", "left", "bottom", "right", "insideH", "insideV"] %}{{ rule(side, 4, soft) }}{% endfor %}</w:tblBorders>
    {{ padding(100, 35) }}
  </w:tblPr>
{% endcall %}
{% call table("SideBySide", "Side by Side") %}<w:tblPr>{{ padding(0, 0) }}</w:tblPr>{% endcall %}
{% call table("Tiles", "Tiles") %}
  <w:tblPr><w:tblBorders>{{ rule("insideV", 24, "FFFFFF") }}</w:tblBorders>{{ padding(120, 50) }}</w:tblPr>
{% endcall %}
{% for name, across, down in [["Report", 70, 25], ["Dense", 40, 6]] %}
{% call table(name ~ "Table", name ~ " Table") %}
  <w:tblPr>
    <w:tblBorders>{{ rule("top", 6) }}{{ rule("bottom", 6) }}{{ rule("insideH", 2, "D7D7D7") }}</w:tblBorders>
    {{ padding(across, down) }}
  </w:tblPr>
  <w:tblStylePr w:type="firstRow"><w:tcPr><w:tcBorders>{{ rule("bottom", 4) }}</w:tcBorders></w:tcPr></w:tblStylePr>
  <w:tblStylePr w:type="lastRow"><w:tcPr><w:tcBorders>{{ rule("top", 4) }}</w:tcBorders></w:tcPr></w:tblStylePr>
{% endcall %}
{% endfor %}
