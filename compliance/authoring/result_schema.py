"""The JSON Schema of a result. Later versions may add keys, so it forbids none."""

from typing import Any, get_args

from compliance.audit.relocation import Change
from compliance.audit.result import EVIDENCE, TOPICS, Status, Verdict
from compliance.installation.paperwork import OUTCOMES
from compliance.report.as_json import FORMAT

Schema = dict[str, Any]


def result_schema() -> Schema:
    installation = _object(
        "The file that was audited.",
        name=_of("string null", "Its name."),
        date=_day("The date of the audit."),
        sha256=_of("string", "The hash of the file's bytes."),
    )
    warning = _object(
        "A value that was audited as written, but is probably a slip.",
        field=_of("string", "Its path in the file."),
        line=_of("integer null", "Its line, from 1."),
        message=_of("string", "The doubt, in the report's language."),
    )
    result = _object(
        "The result of auditing one installation.",
        format={"const": FORMAT, "description": "The version of this format."},
        installation=installation,
        verdict=_word(get_args(Verdict), "The worst verdict of the audits."),
        partial=_of("boolean", "Whether some topics were left out."),
        topics=_list(_word(TOPICS.words, "A topic."), "The topics audited, if not all.") | {"type": ["array", "null"]},
        warnings=_list(warning, "Doubts about the input."),
        audits=_list(_audit(), "One for each norm."),
    )
    result["properties"]["relocations"] = _list(_relocation(), "Where tanks that fail a distance rule may stand.")
    return result | {"definitions": {"finding": _finding(), "quantity": _quantity()}}


def _audit() -> Schema:
    value = {"anyOf": [{"$ref": "#/definitions/quantity"}, {"type": ["string", "boolean", "null"]}]}
    change = _object(
        "What a pack changed in the pack that it extends.",
        pack=_of("string", "The pack that made the change."),
        action=_word(("added", "changed", "off"), "What it did."),
        target=_of("string", "The rule, table or definition."),
        reason=_of("string null", "Why."),
    )
    return _object(
        "The audit under one norm.",
        norm=_of("string", "The id of the pack."),
        edition=_of("string", "The edition of the norm."),
        verdict=_word(
            get_args(Verdict), "fail if a finding fails; incomplete if one is undetermined or none was made."
        ),
        waivers=_of("integer", "How many findings were waived."),
        pack_sha256=_of("string", "The hash of the pack's files."),
        survey_radius=_amount("How far from the storage a complete survey must reach."),
        findings=_list({"$ref": "#/definitions/finding"}, "Each rule, for each thing that it is about."),
        computed=_of("object", "Values worked out, by the id of the element and then by name.")
        | {"additionalProperties": {"type": "object", "additionalProperties": value}},
        changes=_list(change, "Departures from the pack that this one extends."),
        not_covered=_list({"type": "string"}, "What the norm asks and the pack does not check."),
    )


def _finding() -> Schema:
    finding = _object(
        "One rule, judged for one subject.",
        rule=_of("string", "The id of the rule."),
        topic=_word(TOPICS.words, "The topic of the rule."),
        status=_word(get_args(Status), "The outcome."),
        subject=_of("string null", "The id of the tank, cylinder group, pipe or other thing that is judged."),
        against=_of("string null", "The id of the feature or other tank that it is measured against."),
        actual=_amount("What the installation has."),
        operator=_word((">=", "<=", ">", "<", None), "How actual must compare with required."),
        required=_amount("The limit."),
        margin=_amount("Room to spare; negative where the limit is not met."),
        needs=_list({"type": "string"}, "The paths of the fields that would settle it."),
        citation=_of("string", "The document and clause."),
        evidence=_word(EVIDENCE.words, "primary: read in that document; secondary: in another; unconfirmed: neither."),
        title=_of("string", "The requirement."),
        message=_of("string", "The finding as a sentence."),
    )
    finding["properties"] |= {
        "judgement": _of("boolean", "Present where it takes the inspector's judgement."),
        "remedy": _of("string", "What would make it pass."),
        "seen_in": _of("string", "Where secondary evidence was read."),
        "concession": _of("string", "The concession that set the limit."),
        "changed_by": _of("string", "A pack that altered the rule, or a table that it used."),
        "severity": _of("string", "The norm's class for a failure of this rule."),
        "deadline": _day("The last day to put a failure right."),
        "due": _day("The last day for the next test or review."),
        "decision": _object(
            "The inspector's decision on this finding.",
            decision=_word(OUTCOMES.words, "What was decided."),
            reason=_of("string", "Why."),
            by=_of("string", "Who decided."),
            date=_day("When."),
            expires=_day("The last day on which it holds."),
        ),
    }
    return finding


def _relocation() -> Schema:
    obstacle = _object(
        "A feature or another tank.",
        id=_of("string", "Its id."),
        clearance=_amount("The distance that the rule asks from it."),
        norm=_of("string null", "The pack of the rule; null where it only stands in the way."),
        rule=_of("string null", "The rule that asks the greatest distance from it."),
    )
    return _object(
        "Where one tank may stand, under all the norms at once.",
        tank=_of("string", "The id of the tank."),
        center=_point("Where its centre is."),
        bounded=_of("boolean", "False where no plot is drawn, so that regions end at an arbitrary edge."),
        closed_by=_list(obstacle, "Where it has no room as it is: these together leave none."),
        suggestions=_list(_suggestion(), "The shortest move; where there is none, the changes that make room."),
        message=_of("string", "All this in words."),
    )


def _suggestion() -> Schema:
    outstanding = _object(
        "A finding of the fresh audit.",
        norm=_of("string", "The id of the pack."),
        rule=_of("string", "The id of the rule."),
        subject=_of("string null", "As in a finding."),
        against=_of("string null", "As in a finding."),
        needs=_list({"type": "string"}, "The paths of the fields that would settle it."),
    )
    suggestion = _object(
        "A place at which a fresh audit fails none of the tank's distance rules.",
        change=_word(get_args(Change), "What is done to the tank besides moving it."),
        center=_point("Its new centre."),
        distance=_amount("How far that is from where it stands."),
        provisional=_of("boolean", "True where no place is sure to pass on the facts given."),
        undetermined=_list(outstanding, "The tank's undetermined distances, and what else the change leaves open."),
        follow_ups=_list(outstanding, "Rules of other topics that fail only after the change."),
        message=_of("string", "The suggestion in words."),
        region=_of("string", "Everywhere that the centre may be after the change, as WKT in metres."),
    )
    suggestion["properties"] |= {
        "rotation": _of("number", "For turn: degrees anticlockwise from the x axis."),
        "volume": _amount("For shrink: the smaller tank's water capacity."),
        "length": _amount("For shrink: the length that was assumed."),
        "diameter": _amount("For shrink: the diameter that was assumed."),
    }
    return suggestion


def _point(description: str) -> Schema:
    return _list({"type": "number"}, f"{description} x and y in metres.") | {"minItems": 2, "maxItems": 2}


def _quantity() -> Schema:
    return {
        "type": "object",
        "description": "A value, or a range with min and max. Each dimension has one unit, whatever the file used.",
        "properties": {
            "value": _of("number string", "A number, or year-month-day where the unit is date."),
            "min": _of("number string null", "The least that it can be; null if it has no bound."),
            "max": _of("number string null", "The most that it can be; null if it has no bound."),
            "unit": _of("string", "Such as m, m3, kg, bar (gauge), min, kW or date; empty for a plain number."),
        },
        "required": ["unit"],
        "oneOf": [{"required": ["value"]}, {"required": ["min", "max"]}],
    }


def _object(description: str, /, **properties: Schema) -> Schema:
    return _of("object", description) | {"properties": properties, "required": list(properties)}


def _of(types: str, description: str) -> Schema:
    return {"type": types.split() if " " in types else types, "description": description}


def _list(items: Schema, description: str) -> Schema:
    return _of("array", description) | {"items": items}


def _word(words: Any, description: str) -> Schema:
    return {"enum": list(words), "description": description}


def _day(description: str) -> Schema:
    return _of("string null", description) | {"format": "date"}


def _amount(description: str) -> Schema:
    return {"anyOf": [{"$ref": "#/definitions/quantity"}, {"type": "null"}], "description": description}
