//! Expands the prototypes of a preamble, which name families such as `genFType`, into overloads.
//!
//! `docs/extension-format.md` lists the families. Start at [`expand`].

use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::Arc;

use glsl_front_ast::{
    ArraySize, Ast, ExprId, ExprKind, FullType, Function, Literal, TypeArgument, TypeSpecifier,
    TypeSpecifierKind,
};
use glsl_front_source::{
    Span,
    hash::{HashSet, Seeded},
};
use glsl_front_symbols::{
    ExtensionId, Language, LayoutEntry, Modifier, Parameter, Precision, Qualifiers, Scalar,
    ScopeId, Signature, Size, Storage, Symbol, SymbolKind, Template, TemplateType, Type,
};
use smol_str::SmolStr;

use super::Layer;
use crate::{constant::is_foldable, rules::Special};

/// One overload of a built-in function.
#[derive(Debug)]
pub(crate) struct Overload {
    pub(crate) symbol: Symbol,
    signature: Arc<Signature>,
    /// It exists only while one of these extensions is enabled, if any is named.
    pub(super) needs: Vec<SmolStr>,
    pub(super) extension: Option<ExtensionId>,
    pub(crate) special: Option<Special>,
    /// Whether a call with constant arguments is constant.
    pub(crate) is_foldable: bool,
}

impl Overload {
    #[inline]
    pub(crate) fn signature(&self) -> &Signature {
        &self.signature
    }

    /// That of the parameters' types, unless it takes any number of arguments.
    pub(super) fn digest(&self) -> Option<Digest> {
        let types = self.signature.parameters.iter().map(|parameter| &parameter.ty);
        (!self.signature.is_variadic).then(|| Digest::of(types))
    }

    #[inline]
    pub(crate) fn is_offered(&self, language: &Language) -> bool {
        self.needs.is_empty() || self.needs.iter().any(|name| language.is_enabled(name))
    }
}

/// A short hash of a list of types.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Digest(u16);

impl Digest {
    #[inline]
    pub(crate) fn of<'t>(types: impl Iterator<Item = &'t Type>) -> Digest {
        let mut hasher = Seeded.build_hasher();
        types.for_each(|ty| ty.hash(&mut hasher));
        Digest(hasher.finish() as u16)
    }
}

/// A type, or a family of them.
enum Family {
    One(Type),
    /// The vectors from this size up to 4, where size 1 is the scalar.
    Vectors(Scalar, u8),
    Matrices(Scalar),
    /// The `float`, `int` and `uint` forms.
    Sampled(Type),
}

/// Which member each kind of family stands for.
#[derive(Clone, Copy)]
struct Choice {
    size: u8,
    matrix: (u8, u8),
    sampled: Scalar,
}

impl Family {
    fn named(name: &str, layer: &Layer) -> Self {
        if let Some(ty) = Type::from_name(name) {
            return Self::One(ty);
        }
        let generic = name.strip_prefix("gen").and_then(|rest| rest.strip_suffix("Type"));
        let generic = generic.and_then(|prefix| {
            Scalar::from_prefix(
                if prefix == "F" { "" } else { prefix }.to_ascii_lowercase().as_str(),
            )
        });
        let shaped = |shape: &str| name.strip_suffix(shape).and_then(Scalar::from_prefix);
        let sampled = name.strip_prefix('g').and_then(|rest| {
            if rest == "scalar" { Some(Type::FLOAT) } else { Type::from_name(rest) }
        });
        let family = (generic.map(|scalar| Self::Vectors(scalar, 1)))
            .or_else(|| shaped("vec").map(|scalar| Self::Vectors(scalar, 2)))
            .or_else(|| shaped("mat").map(Self::Matrices))
            .or(sampled.map(Self::Sampled));
        family.unwrap_or_else(|| {
            Self::One(match (name, Template::from_name(name), layer.object(name)) {
                ("anyType" | "anyArguments", ..) => Type::Any,
                ("string", ..) => Type::String,
                ("function", ..) => Type::Function,
                (_, Some(template), _) => {
                    Type::Template(Arc::new(TemplateType::new(template, None, Vec::new())))
                }
                (_, _, Some(symbol)) if symbol.kind == SymbolKind::Struct => symbol.ty.clone(),
                _ => Type::opaque(name),
            })
        })
    }

    fn member(&self, choice: Choice) -> Type {
        match *self {
            Self::One(ref ty) => ty.clone(),
            Self::Vectors(scalar, _) => Type::scalar_or_vector(scalar, choice.size),
            Self::Matrices(scalar) => {
                Type::Matrix { scalar, columns: choice.matrix.0, rows: choice.matrix.1 }
            }
            Self::Sampled(Type::Texture(mut texture)) => {
                texture.scalar = choice.sampled;
                Type::Texture(texture)
            }
            Self::Sampled(ref ty) => ty.with_scalar(choice.sampled),
        }
    }
}

/// A parameter or result as the prototype writes it.
struct Slot {
    family: Family,
    /// Outermost first.
    sizes: Vec<Size>,
    qualifiers: Qualifiers,
}

fn literal(ast: &Ast, expr: ExprId) -> Option<u32> {
    match ast[expr].kind {
        ExprKind::Literal(Literal::Int { value, .. }) => value.try_into().ok(),
        _ => None,
    }
}

impl Slot {
    fn new(layer: &Layer, ast: &Ast, ty: &FullType, outer_sizes: &[ArraySize]) -> Self {
        let specifier = &ast[ty.specifier];
        let sizes = outer_sizes.iter().chain(&specifier.array);
        let sizes: Option<Vec<_>> = sizes
            .map(|size| {
                size.size.map_or(Some(Size::Unsized), |size| literal(ast, size).map(Size::Fixed))
            })
            .collect();
        let family = sizes
            .as_ref()
            .and_then(|_| Self::family(layer, ast, specifier))
            .unwrap_or(Family::One(Type::Error));
        let mut qualifiers = Qualifiers::default();
        for word in
            ty.qualifiers.iter().filter_map(|qualifier| Some(qualifier.as_plain()?.as_str()))
        {
            qualifiers.storage = qualifiers.storage.or(Storage::from_keyword(word));
            qualifiers.precision = qualifiers.precision.or(Precision::from_keyword(word));
            qualifiers.modifiers = Modifier::from_keyword(word)
                .into_iter()
                .fold(qualifiers.modifiers, |all, next| all | next);
        }
        let restriction = |item: &glsl_front_ast::LayoutItem| {
            LayoutEntry::new(
                item.name.name.clone(),
                item.value.and_then(|value| literal(ast, value)),
                Span::NONE,
            )
        };
        qualifiers.layout = ty.layout().map(restriction).collect();
        Self { family, sizes: sizes.unwrap_or_default(), qualifiers }
    }

    fn family(layer: &Layer, ast: &Ast, specifier: &TypeSpecifier) -> Option<Family> {
        let name = &specifier.name()?.name;
        let TypeSpecifierKind::Parameterized { args, .. } = &specifier.kind else {
            return Some(Family::named(name, layer));
        };
        let (first, rest) = args.split_first()?;
        let scalar = Type::from_name(match *first {
            TypeArgument::Type(ty) => &ast[ty].name()?.name,
            TypeArgument::Expr(expr) => ast[expr].as_name()?,
            _ => return None,
        });
        let size = |argument: &TypeArgument| match *argument {
            TypeArgument::Expr(expr) => literal(ast, expr).map(Size::Fixed),
            _ => None,
        };
        let sizes = rest.iter().map(size).collect::<Option<_>>()?;
        Some(Family::One(Type::Template(Arc::new(TemplateType::new(
            Template::from_name(name)?,
            scalar?.scalar(),
            sizes,
        )))))
    }

    fn ty(&self, choice: Choice) -> Type {
        self.sizes
            .iter()
            .rev()
            .fold(self.family.member(choice), |element, &size| element.array(size))
    }
}

/// Every combination of the kinds of family that `slots` name.
fn choices<'s>(slots: impl Iterator<Item = &'s Slot>) -> impl Iterator<Item = Choice> {
    let (mut sizes, mut matrices, mut scalars) = (1..=1, 1, 1);
    for slot in slots {
        match slot.family {
            Family::One(_) => {}
            Family::Vectors(_, least) => sizes = least.max(*sizes.start())..=4,
            Family::Matrices(_) => matrices = 9,
            Family::Sampled(_) => scalars = 3,
        }
    }
    let shapes = sizes.flat_map(move |size| {
        (0..matrices).map(move |index| (size, (2 + index / 3, 2 + index % 3)))
    });
    shapes.flat_map(move |(size, matrix)| {
        [Scalar::Float, Scalar::Int, Scalar::Uint]
            .into_iter()
            .take(scalars)
            .map(move |sampled| Choice { size, matrix, sampled })
    })
}

/// The overloads of `prototypes`. The last comes first, and hides any earlier one with its parameters.
pub(super) fn expand(layer: &Layer, prototypes: &[(&Ast, &Function)]) -> Vec<Overload> {
    let all =
        prototypes.iter().rev().flat_map(|(ast, function)| overloads_of(layer, ast, function));
    let mut hidden = HashSet::default();
    all.filter(|overload| {
        let types = overload.signature.parameter_types();
        if overload.needs.is_empty() { hidden.insert(types) } else { !hidden.contains(&types) }
    })
    .collect()
}

fn overloads_of(layer: &Layer, ast: &Ast, function: &Function) -> Vec<Overload> {
    let is_rest = |parameter: &glsl_front_ast::Parameter| {
        ast[parameter.ty.specifier].name().is_some_and(|name| name.name == "anyArguments")
    };
    let is_variadic = function.is_variadic || function.parameters.last().is_some_and(is_rest);
    let written: Vec<_> =
        function.parameters.iter().filter(|parameter| !is_rest(parameter)).collect();
    let slots: Vec<_> = written
        .iter()
        .map(|parameter| Slot::new(layer, ast, &parameter.ty, &parameter.array))
        .collect();
    let result = Slot::new(layer, ast, &function.return_type, &[]);
    let needs = function
        .attributes
        .iter()
        .filter(|attribute| attribute.name.name == "needs")
        .flat_map(|attribute| &attribute.args);
    let needs: Vec<SmolStr> = needs.filter_map(|&name| Some(ast[name].as_name()?.into())).collect();
    let special = Special::of(&function.name.name);
    // A user's function may share no more than its name with one that we can compute.
    let is_foldable = !layer.is_added && is_foldable(&function.name.name);
    let overload = |choice| {
        let parameters = slots.iter().zip(&written).map(|(slot, parameter)| {
            let mut qualifiers = slot.qualifiers.clone();
            qualifiers.storage.get_or_insert(Storage::In);
            Parameter::new(
                parameter.name.as_ref().map(|name| name.name.clone()),
                slot.ty(choice),
                qualifiers,
            )
        });
        let signature = Arc::new(Signature::new(parameters.collect(), is_variadic));
        let (name, qualifiers) = (function.name.name.clone(), result.qualifiers.clone());
        let mut symbol = Symbol::new(
            name,
            SymbolKind::Function,
            result.ty(choice),
            qualifiers,
            Span::NONE,
            ScopeId::BUILTIN,
        );
        (symbol.is_builtin, symbol.signature) = (true, Some(signature.clone()));
        Overload {
            symbol,
            signature,
            needs: needs.clone(),
            extension: layer.extension,
            special,
            is_foldable,
        }
    };
    let mut overloads: Vec<_> = choices(slots.iter().chain([&result])).map(overload).collect();
    overloads.reverse();
    overloads
}
