"""A house style: one printer's habits, drawn at random from those that editions and typists have."""
from dataclasses import dataclass
from random import Random


@dataclass
class House:
    medium: str  # text, html or md
    measure: int  # of wrapped text; 0 leaves a paragraph on one line
    is_spaced: bool  # with a blank line between speeches
    lettering: str  # of a label: plain, capitals, italic or bold
    abbreviates: bool
    closing: str
    placing: str  # run-in, above, centred or apart
    indent: int  # of a label
    hanging: int  # of the lines after it
    aside: str  # a direction after the label: before or after its closing, or after a comma
    inline: str  # how a direction is set in a line,
    block: str  # and by itself; {} stands for its words, and _ for italics
    block_indent: int  # -1 centres it
    block_in_capitals: bool
    exits_right: bool  # short directions after a speech are set "[so." at the margin
    names_in_capitals: bool
    line_numbers: str  # left, right or none
    footnotes: str  # scene, end or none
    has_pages: bool
    has_preface: bool
    has_contents: bool
    keeps_labels: bool = False  # as the edition spells them, and not one for each character


def draw(random: Random) -> House:
    """Leaves out the mixtures that a person could not read either."""
    pick = random.choice

    def chance(share: float) -> bool:
        return random.random() < share

    medium = pick(["text"] * 5 + ["html"] * 2 + ["md"])
    is_text = medium == "text"
    lettering = pick(["capitals"] * 4 + ["plain"] * 2 + ["italic"] * 2 + ([] if is_text else ["bold"] * 3))
    placing = pick(["run-in"] * 6 + ["above"] * 2 + ["apart"] + ([] if medium == "md" else ["centred"]))
    abbreviates = placing in ("run-in", "above") and chance(0.6 if lettering == "italic" else 0.2)
    closings = ["."] * 4 + [":"] * 3
    if placing == "run-in":
        closings += [" :", ".--", ".—", " —"] + ["\t"] * is_text + [""] * (lettering in ("capitals", "bold"))
    else:
        closings += [""] * 5
    closing = "." if abbreviates else pick(closings)
    inline = pick(["({})"] * 3 + ["[{}]"] * 2 + ["(_{}_)", "[_{}_]", "_({})_", "_[{}]_"] +
                  ["_{}_"] * (lettering != "italic"))
    block = pick([inline] * 4 + ["_{}_", "{}", "[{}", "[_{}_"])
    is_spaced = not is_text or placing != "run-in" or chance(0.8)
    hanging = pick([0, 0, 0, 2, 4]) if is_text else 0
    block_indent = 0 if medium == "md" else pick([0, 0, 8, 12, -1] if block != "{}" else [8, 12, 20, -1])
    has_commas = closing in (".", ":", "") and not abbreviates and lettering != "plain" and (
        placing != "run-in" or closing != "")
    return House(
        medium, pick([0, 60, 66, 70, 72, 72, 76]) if is_text else 0, is_spaced, lettering, abbreviates,
        closing, placing, pick([0, 0, 0, 2, 4]) if is_text else 0, hanging,
        pick(["before", "after"] * 2 + ["comma"] * has_commas), inline,
        "_{}_" if medium == "md" and block == "{}" else block, block_indent, chance(0.08),
        is_text and chance(0.25), chance(0.4), pick(["none"] * 4 + ["right", "right", "left"]) if is_text else "none",
        pick(["none"] * 3 + ["scene", "end"]), is_text and chance(0.15), chance(0.4), chance(0.25))
