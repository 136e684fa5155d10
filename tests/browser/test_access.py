"""For readers with other eyes, hands and screens. test_every_page.py makes the checks."""

from playwright.sync_api import expect

from cie_site.publish.project import NODE_MODULES
from scripts.support.pages import FIGURES_ON
from tests.browser.reader import scripts_resting

AXE = NODE_MODULES / "axe-core" / "axe.min.js"

# Faults in Material's own markup, as (rule, where), which this site cannot mend from outside.
THEMES_OWN = [("aria-dialog-name", ".md-search"), ("landmark-unique", ".md-code__nav")]
RULES_OF_COLOR = ["color-contrast", "link-in-text-block"]

VIOLATIONS = """async ([within, options, excused]) => {
  const found = await axe.run(within ?? document, { resultTypes: ["violations"], ...options });
  return found.violations.flatMap(({ id, nodes }) => nodes
    .filter(({ target }) => !excused.some(
      ([rule, where]) => rule === id && document.querySelector(target[0]).matches(where)))
    .map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`));
}"""

# Most of a chapter's elements are within these, which axe takes as pictures or as plain text.
FLATTEN_PLOTS_AND_FORMULAS = """() => {
  for (const plot of document.querySelectorAll(".cie-plot svg")) plot.replaceChildren();
  const parts = [...document.querySelectorAll(".katex-html > *, .katex math")];
  const widths = parts.map((part) => part.getBoundingClientRect().width);
  parts.forEach((part, index) => {
    part.replaceChildren(part.textContent.slice(0, 2));
    part.style.width = `${widths[index]}px`;
  });
}"""

# Axe is slow to measure contrast, so of the texts that are painted alike it gets only the first.
ONE_TEXT_OF_EACH_LOOK = """() => {
  const first = new Map();
  const visit = (part, behind) => {
    const style = getComputedStyle(part);
    const layer = `${style.backgroundColor} ${style.backgroundImage} ${style.opacity}`;
    const isClear = layer === "rgba(0, 0, 0, 0) none 1";
    const ground = isClear ? behind : behind + layer;
    const look = [ground, part.localName, style.color, style.fontSize, style.fontWeight,
      style.textDecorationLine, part.matches(":disabled, [aria-hidden], [aria-hidden] *")].join();
    const hasWords = [...part.childNodes].some(({ data }) => /\\w\\w/.test(data ?? ""));
    if (!first.has(look) && hasWords && part.checkVisibility({ visibilityProperty: true }))
      first.set(look, part);
    for (const child of part.children) visit(child, ground);
  };
  visit(document.body, "");
  return [...first.values()];
}"""


def faults_of_color(page):
    texts = page.evaluate_handle(ONE_TEXT_OF_EACH_LOOK)
    return page.evaluate(VIOLATIONS, [texts, {"runOnly": RULES_OF_COLOR}, THEMES_OWN])


def check_axe_in_both_themes(reader):
    page = reader.page
    page.evaluate("scrollTo(0, 0)")
    page.add_script_tag(path=AXE)
    page.add_style_tag(content="* { transition: none !important; animation: none !important }")
    page.evaluate(FLATTEN_PLOTS_AND_FORMULAS)
    all_but_color = {"rules": {rule: {"enabled": False} for rule in RULES_OF_COLOR}}
    assert page.evaluate(VIOLATIONS, [None, all_but_color, THEMES_OWN]) == []
    assert faults_of_color(page) == []
    with scripts_resting(page):
        page.evaluate("document.body.dataset.mdColorScheme = 'slate'")
    assert faults_of_color(page) == []


def test_a_faint_paragraph_among_many_is_found(warm_reader):
    warm_reader.open("manual/building/")
    page = warm_reader.page
    page.add_script_tag(path=AXE)
    for style in ("color: #bbb", "background: #444", "opacity: 0.3"):
        page.locator("article > p").nth(5).evaluate("(p, style) => { p.style = style }", style)
        assert "color-contrast" in faults_of_color(page)[0], style


def test_open_drawers_have_no_axe_violation(warm_reader):
    warm_reader.open("story/choosing-xyz/")
    figure = warm_reader.figure("choosing-xyz")
    warm_reader.page.add_script_tag(path=AXE)
    for tool in ("Link", "Data", "Save", "Show the Python"):
        figure.press(tool)
        expect(figure.root.locator(".cie-drawer")).to_be_visible()
        parts = "#figure-choosing-xyz :is(.cie-tools, .cie-drawer)"
        assert warm_reader.page.evaluate(VIOLATIONS, [parts, {}, []]) == []


def test_tab_reaches_every_control_of_a_figure_with_a_visible_focus(warm_reader):
    warm_reader.open("story/choosing-xyz/")
    figure = warm_reader.figure("choosing-xyz")
    controls = figure.root.locator("button, input, a, [role=slider]").filter(visible=True).all()
    warm_reader.page.keyboard.press("Tab")
    controls[0].focus()
    for control in controls:
        expect(control).to_be_focused()
        expect(control).to_have_css("outline-style", "solid")
        warm_reader.page.keyboard.press("Tab")


def test_with_reduced_motion_play_goes_by_whole_steps(new_reader):
    reader = new_reader(reduced_motion="reduce")
    reader.page.clock.install()
    reader.open("")
    figure = reader.figure(FIGURES_ON[""][0], "static")
    slider = figure.root.locator("[type=range]")
    figure.press("Play")
    seen = set()
    for _ in range(20):
        seen.add(float(slider.input_value()))
        reader.page.clock.run_for(400)
    assert len(seen) > 2
    assert all(value.is_integer() for value in seen)
