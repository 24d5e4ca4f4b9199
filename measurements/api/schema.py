"""The dossier, the plan and the result in the OpenAPI schema, from the models that describe them."""

from typing import Any

from drf_spectacular.extensions import OpenApiSerializerExtension, OpenApiSerializerFieldExtension
from drf_spectacular.plumbing import ResolvedComponent
from pydantic import BaseModel
from rest_framework import serializers

from engine.dossier import Dossier, describe
from engine.result import Result
from measurements.api.plan_schema import Plan
from measurements.parts import PARTS


class DossierBody(serializers.Serializer):
    """Stands for the dossier as a whole body. The engine reads it, not this class."""

    model: type[BaseModel] = Dossier


class ResultBody(DossierBody):
    model = Result


class PlanBody(DossierBody):
    model = Plan


class DossierField(serializers.JSONField):
    model: type[BaseModel] = Dossier


class ResultField(DossierField):
    model = Result


def _register(model: type[BaseModel], auto_schema: Any) -> dict[str, Any]:
    """The model's schema. Its parts become components under its name, so that they clash with none."""
    name = model.__name__
    schema = model.model_json_schema(ref_template=f"#/components/schemas/{name}.{{model}}")
    for part, described in schema.pop("$defs", {}).items():
        _add(auto_schema, f"{name}.{part}", described)
    return schema


def _add(auto_schema: Any, name: str, schema: dict[str, Any]) -> ResolvedComponent:
    component = ResolvedComponent(name, ResolvedComponent.SCHEMA, _extensions_marked(schema), name)
    auto_schema.registry.register_on_missing(component)
    return component


def _extensions_marked(schema: Any) -> Any:
    """A field's unit and labels are no keywords of JSON Schema, so they go as `x-unit` and `x-labels`."""
    if isinstance(schema, list):
        return [_extensions_marked(inner) for inner in schema]
    if not isinstance(schema, dict):
        return schema
    marked = {}
    for key, inner in schema.items():
        if key == "properties":
            marked[key] = {name: _extensions_marked(field) for name, field in inner.items()}
        else:
            marked[f"x-{key}" if key in ("unit", "labels") else key] = _extensions_marked(inner)
    return marked


def _reference(model: type[BaseModel], auto_schema: Any) -> dict[str, Any]:
    name = model.__name__
    known = ResolvedComponent(name, ResolvedComponent.SCHEMA, object=name)
    if known not in auto_schema.registry:
        _add(auto_schema, name, _register(model, auto_schema))
    return dict(known.ref)


class BodySchema(OpenApiSerializerExtension):
    target_class = DossierBody
    match_subclasses = True

    def map_serializer(self, auto_schema: Any, direction: Any) -> dict[str, Any]:
        return {"allOf": [_reference(self.target.model, auto_schema)]}


class FieldSchema(OpenApiSerializerFieldExtension):
    target_class = DossierField
    match_subclasses = True

    def map_serializer_field(self, auto_schema: Any, direction: Any) -> dict[str, Any]:
        return _reference(self.target.model, auto_schema)


class ReadingsField(serializers.DictField):
    pass


class ReadingsSchema(OpenApiSerializerFieldExtension):
    target_class = ReadingsField

    def map_serializer_field(self, auto_schema: Any, direction: Any) -> dict[str, Any]:
        _reference(Dossier, auto_schema)
        models = [describe(f"tests.{part}").model for part in PARTS]
        names = dict.fromkeys(model.__name__ for model in models if model)
        return {
            "type": "object",
            "description": "What the dossier holds at the entry's part, without its runs or sample.",
            "anyOf": [{"$ref": f"#/components/schemas/Dossier.{name}"} for name in names],
        }
