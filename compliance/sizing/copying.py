"""Writing the chosen sizes and tanks into the text of a file, and nothing else."""

from collections.abc import Mapping

from compliance.documents.document import Keys
from compliance.documents.editing import append_item, remove_value, set_value, set_values
from compliance.installation.entries import Entry
from compliance.installation.forms import PipeSize
from compliance.installation.loading import Installation
from compliance.installation.tapes import tapes_from
from compliance.quantities.uncertain import same
from compliance.sizing.catalogue import Model
from compliance.sizing.tanks import OF_THE_GROUP, OF_THE_VESSEL, Option


def with_pipe_sizes(text: str, installation: Installation, sizes: Mapping[Keys, PipeSize]) -> str:
    """A stated bore or wall goes, since it was that of the old size."""
    name, changed = installation.document.name, {}
    for keys, pipe in {pipe.keys: pipe.record for pipe in installation.lists["pipes"] if pipe.keys in sizes}.items():
        if pipe.size is None or pipe.size[1:] != sizes[keys][1:]:
            changed[*keys, "size"] = sizes[keys].name
        for key in ("inner_diameter", "wall_thickness"):
            if getattr(pipe, key) is not None:
                text = remove_value(text, (*keys, key), name)
    return set_values(text, changed, name)


def with_option(text: str, installation: Installation, option: Option) -> str:
    document, listed, count = installation.document, installation.lists["tanks"], len(option.tanks)
    replaced = [tank for tank in listed[:count] if not is_model(tank, option.model)]
    for tank in (*replaced, *listed[count:]):
        for keys in tapes_from(installation.lists, tank.id):
            text = remove_value(text, keys, document.name)
    for tank in replaced:
        for key, typed in option.model.typed.items():
            text = set_value(text, (*tank.keys, key), typed, document.name)
        for key in OF_THE_VESSEL:
            if key not in option.model.typed and getattr(tank.record, key) is not None:
                text = remove_value(text, (*tank.keys, key), document.name)
    for tank in reversed(listed[count:]):
        text = remove_value(text, tank.keys, document.name)
    group = {key: typed for key in OF_THE_GROUP if (typed := document.typed(("tanks", 0, key))) is not None}
    for tank in option.tanks[len(listed) :]:
        text = append_item(text, ("tanks",), {"id": tank.id, **option.model.typed, **group}, document.name)
    return text


def is_model(tank: Entry, model: Model) -> bool:
    stated = ((getattr(tank.record, key), value) for key, value in model.fields.items())
    return not tank.record.upright and all(own is not None and same(own, value) for own, value in stated)
