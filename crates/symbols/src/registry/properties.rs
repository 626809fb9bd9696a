//! Reads `properties.json`.

use serde_json::Value;
use smol_str::SmolStr;

use super::data::is_identifier;
use super::{Condition, DataError, DataFile};
use crate::{Feature, FeatureSet};

/// The newest format of extension folders that this library reads.
const FORMAT: u64 = 1;

#[derive(Default)]
pub(super) struct Properties {
    pub(super) names: Vec<SmolStr>,
    pub(super) prefix: Option<SmolStr>,
    pub(super) number: Option<u32>,
    pub(super) dependencies: Condition,
    pub(super) conflicts: Vec<SmolStr>,
    pub(super) implies: Vec<SmolStr>,
    pub(super) includes: Vec<SmolStr>,
    pub(super) features: FeatureSet,
    pub(super) enabled_by_default: Option<Condition>,
    pub(super) lacks_spirv: bool,
}

impl Properties {
    pub(super) fn read(file: DataFile<'_>, faults: &mut Vec<DataError>) -> Properties {
        let mut properties = Properties::default();
        match serde_json::from_str(file.text) {
            Ok(Value::Object(object)) => {
                if object.get("format").is_some_and(|format| format.as_u64() != Some(FORMAT)) {
                    let message = format!("this version of glsl-front reads format {FORMAT}");
                    faults.push(file.fault_at("format", message));
                }
                // Finding a fault's line reads the file, so only the first is kept.
                let set =
                    |(key, value): (&String, _)| properties.set(Field { file, key }, value).err();
                faults.extend(object.iter().find_map(set));
            }
            Ok(_) => faults.push(file.fault(1, "expected an object")),
            Err(error) => {
                let message = error.to_string();
                let message = message.split(" at line ").next().unwrap_or(&message);
                faults.push(file.fault(error.line().max(1), message));
            }
        }
        properties
    }

    fn set(&mut self, field: Field<'_>, value: &Value) -> Result<(), DataError> {
        match field.key {
            "format" => {}
            "prefix" | "number" if value.is_null() => {}
            "names" => self.names = field.names(value)?,
            "prefix" => self.prefix = Some(field.string(value)?.into()),
            "number" => {
                let number = value.as_u64().and_then(|number| number.try_into().ok());
                self.number = Some(number.ok_or_else(|| field.expected("a whole number"))?);
            }
            "dependencies" => self.dependencies = field.condition(value)?,
            "conflicts" => self.conflicts = field.names(value)?,
            "implies" => self.implies = field.names(value)?,
            "includes" => self.includes = field.names(value)?,
            "enabled_by_default" => self.enabled_by_default = Some(field.condition(value)?),
            "spirv" => {
                self.lacks_spirv =
                    !value.as_bool().ok_or_else(|| field.expected("`true` or `false`"))?
            }
            "features" => {
                for item in field.array(value)? {
                    let name = field.string(item)?;
                    let fault = || field.file.fault_at(name, format!("`{name}` is not a feature"));
                    self.features.set(Feature::from_name(name).ok_or_else(fault)?, true);
                }
            }
            key => return Err(field.file.fault_at(key, format!("`{key}` is not a property"))),
        }
        Ok(())
    }
}

/// A key of the file, to blame for a value of the wrong shape.
#[derive(Clone, Copy)]
struct Field<'a> {
    file: DataFile<'a>,
    key: &'a str,
}

impl Field<'_> {
    fn expected(self, what: &str) -> DataError {
        self.file.fault_at(self.key, format!("expected {what} in `{}`", self.key))
    }

    fn string(self, value: &Value) -> Result<&str, DataError> {
        value.as_str().ok_or_else(|| self.expected("a string"))
    }

    fn array(self, value: &Value) -> Result<&Vec<Value>, DataError> {
        value.as_array().ok_or_else(|| self.expected("an array"))
    }

    fn names(self, value: &Value) -> Result<Vec<SmolStr>, DataError> {
        let name = |item| match self.string(item)? {
            name if is_identifier(name) && name != "all" => Ok(name.into()),
            name => Err(self.file.fault_at(name, format!("`{name}` cannot name an extension"))),
        };
        self.array(value)?.iter().map(name).collect()
    }

    /// The JSON parser's own limit on nesting bounds the recursion.
    fn condition(self, value: &Value) -> Result<Condition, DataError> {
        if let Some(atom) = value.as_str() {
            return Condition::parse_atom(atom)
                .map_err(|message| self.file.fault_at(atom, message));
        }
        let parts = |parts| -> Result<Vec<_>, _> {
            self.array(parts)?.iter().map(|part| self.condition(part)).collect()
        };
        let only_entry = value.as_object().filter(|object| object.len() == 1);
        match only_entry.and_then(|object| object.iter().next()) {
            Some((key, value)) if key == "all" => Ok(Condition::all(parts(value)?)),
            Some((key, value)) if key == "any" => Ok(Condition::any(parts(value)?)),
            _ => Err(self.expected(r#"a string, `{"all": [...]}` or `{"any": [...]}`"#)),
        }
    }
}
