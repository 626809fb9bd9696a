//! The interface of a shader, as a node editor needs it: parameters, defaults and metadata.

use glsl_front_source::Span;
use smol_str::SmolStr;

use crate::analysis::Analysis;
use crate::ast::{self, Ast, DeclKind, ShaderType};
use crate::constant::{Value, evaluate};
use crate::symbols::Type;

/// A shader's type, name, metadata and parameters.
///
/// ```
/// # mod glsl_front { pub use glsl_front_osl as osl; pub use glsl_front_source as source; }
/// let text = r#"surface matte(float Kd = 1.0 / 4 [[ float max = 1 ]], output color Out = Kd) {}"#;
/// let file = glsl_front::source::SourceFile::new("a.osl", text);
/// let shader = glsl_front::osl::Library::standard().parse(file, &Default::default(), &mut Default::default());
/// let interface = shader.interface().unwrap();
///
/// let kd = interface.param("Kd").unwrap();
/// assert_eq!(kd.default().and_then(|value| value.as_float()), Some(0.25));
/// assert_eq!(kd.metadatum("max").and_then(|value| value.as_float()), Some(1.0));
///
/// let out = &interface.params()[1];
/// assert!(out.is_output() && out.default().is_none());
/// assert_eq!((out.type_name(), out.default_text()), ("color", "Kd"));
/// ```
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Interface {
    #[cfg_attr(feature = "serde", serde(rename = "type", serialize_with = "keyword"))]
    shader_type: ShaderType,
    name: SmolStr,
    metadata: Vec<Metadatum>,
    params: Vec<Parameter>,
}

#[cfg(feature = "serde")]
fn keyword<S: serde::Serializer>(ty: &ShaderType, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(ty.as_str())
}

impl Interface {
    pub(crate) fn new(ast: &Ast, analysis: &Analysis) -> Option<Self> {
        let DeclKind::Shader(shader) = &ast[analysis.shader?].kind else { return None };
        let params = shader.params.iter().zip(&analysis.shader_params).map(|(param, &symbol)| {
            let (ty, default) = (analysis.symbols[symbol].ty, param.declarator.initializer);
            Parameter {
                name: param.declarator.name.name.clone(),
                ty,
                type_name: analysis.symbols.type_name(ty),
                output: param.is_output,
                default: default.and_then(|default| evaluate(ast, analysis, default, ty)),
                default_text: default.map(|default| ast.print_node(default)).unwrap_or_default(),
                metadata: Metadatum::list(ast, analysis, &param.metadata),
                span: param.span,
            }
        });
        Some(Self {
            shader_type: shader.ty,
            name: shader.name.name.clone(),
            metadata: Metadatum::list(ast, analysis, &shader.metadata),
            params: params.collect(),
        })
    }

    /// Whether it is a `surface`, `displacement`, `volume` or generic `shader`.
    pub fn shader_type(&self) -> ShaderType {
        self.shader_type
    }

    /// The shader's name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The metadata of the shader as a whole, in order. A name can repeat.
    pub fn metadata(&self) -> &[Metadatum] {
        &self.metadata
    }

    /// The value of the first entry of [`metadata`](Self::metadata) with this name.
    pub fn metadatum(&self, name: &str) -> Option<&Value> {
        Metadatum::find(&self.metadata, name)
    }

    /// The parameters, in order. A struct is one parameter.
    pub fn params(&self) -> &[Parameter] {
        &self.params
    }

    /// The parameter with this name.
    pub fn param(&self, name: &str) -> Option<&Parameter> {
        self.params.iter().find(|param| param.name == name)
    }
}

/// A parameter of a shader.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Parameter {
    name: SmolStr,
    #[cfg_attr(feature = "serde", serde(skip))]
    ty: Type,
    #[cfg_attr(feature = "serde", serde(rename = "type"))]
    type_name: String,
    output: bool,
    default: Option<Value>,
    default_text: String,
    metadata: Vec<Metadatum>,
    #[cfg_attr(feature = "serde", serde(skip))]
    span: Span,
}

impl Parameter {
    /// Its name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its type. The shader's symbol table has the fields of a struct.
    pub fn ty(&self) -> Type {
        self.ty
    }

    /// Its type as OSL spells it: `float[3]`, `closure color`, or a struct's name.
    pub fn type_name(&self) -> &str {
        &self.type_name
    }

    /// Whether it is marked `output`.
    pub fn is_output(&self) -> bool {
        self.output
    }

    /// Its default in its own type, unless that depends on a variable, a function or a coordinate system.
    pub fn default(&self) -> Option<&Value> {
        self.default.as_ref()
    }

    /// Its default as OSL, with macros expanded.
    pub fn default_text(&self) -> &str {
        &self.default_text
    }

    /// Its metadata, in order. A name can repeat.
    pub fn metadata(&self) -> &[Metadatum] {
        &self.metadata
    }

    /// The value of the first entry of [`metadata`](Self::metadata) with this name.
    pub fn metadatum(&self, name: &str) -> Option<&Value> {
        Metadatum::find(&self.metadata, name)
    }

    /// Its declaration.
    pub fn span(&self) -> Span {
        self.span
    }
}

/// One entry of metadata, such as `string widget = "checkBox"`.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Metadatum {
    name: SmolStr,
    #[cfg_attr(feature = "serde", serde(rename = "type"))]
    type_name: String,
    value: Value,
}

impl Metadatum {
    /// The entries that have a value, which in a valid shader all have.
    fn list(ast: &Ast, analysis: &Analysis, entries: &[ast::Metadatum]) -> Vec<Self> {
        let entry = |ast::Metadatum { ty, declarator, .. }: &ast::Metadatum| {
            let ty = Type::from(*ty).with_array(declarator.array);
            let value = evaluate(ast, analysis, declarator.initializer?, ty)?;
            Some(Self {
                name: declarator.name.name.clone(),
                type_name: analysis.symbols.type_name(ty),
                value,
            })
        };
        entries.iter().filter_map(entry).collect()
    }

    fn find<'a>(entries: &'a [Self], name: &str) -> Option<&'a Value> {
        entries.iter().find(|entry| entry.name == name).map(Self::value)
    }

    /// Its name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its type as OSL spells it.
    pub fn type_name(&self) -> &str {
        &self.type_name
    }

    /// Its value, in its own type.
    pub fn value(&self) -> &Value {
        &self.value
    }
}
