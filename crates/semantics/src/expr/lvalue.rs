//! What may be written and what may be read (GLSL 4.60, sections 5.8 and 4.10).

use glsl_front_ast::{ExprId, ExprKind};
use glsl_front_symbols::{
    Contents, Feature, Modifier, Modifiers, Stage, Storage, SymbolId, SymbolKind, Type,
};

use super::swizzle_indices;
use crate::{checker::Checker, codes};

/// Where the object that an expression names lies.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Place {
    /// The variable at the start of the chain, or the member after the last buffer reference.
    pub(crate) root: Option<SymbolId>,
    /// The index applied directly to the root.
    pub(crate) first_index: Option<ExprId>,
    /// The innermost variable or member.
    pub(crate) object: Option<SymbolId>,
    /// The qualifiers of the root and of each member on the way.
    pub(crate) modifiers: Modifiers,
    pub(crate) has_swizzle: bool,
    /// Whether a member of a struct, rather than of a block, is selected on the way.
    pub(crate) has_struct_member: bool,
    /// A swizzle on the way that names a component twice.
    pub(crate) repeating_swizzle: Option<ExprId>,
}

/// How an expression is written.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Write {
    Assignment,
    /// `++` or `--`
    Step,
    OutArgument,
}

impl Write {
    fn refusal(self, target: &str, reason: &str) -> String {
        match self {
            Self::Assignment => format!("cannot assign to {target}: {reason}"),
            Self::Step => format!("cannot change {target}: {reason}"),
            Self::OutArgument => {
                format!("cannot pass {target} to an `out` or `inout` parameter: {reason}")
            }
        }
    }
}

impl Checker<'_> {
    /// Follows indices and selections down to the variable.
    pub(crate) fn place(&self, mut expr: ExprId) -> Place {
        let mut place = Place::default();
        loop {
            let symbol = self.named_object(expr);
            if let Some(symbol) = symbol {
                place.object.get_or_insert(symbol);
                place.modifiers = place.modifiers | self.table[symbol].qualifiers.modifiers;
            }
            expr = match &self.ast[expr].kind {
                ExprKind::Name(_) => return Place { root: symbol, ..place },
                ExprKind::Field { base, .. } if matches!(self.ty(*base), Type::Reference(_)) => {
                    return Place { root: symbol, ..place };
                }
                ExprKind::Field { base, field } => {
                    place.first_index = None;
                    place.has_struct_member |=
                        self.ty(*base).as_struct().is_some_and(|definition| !definition.is_block());
                    if symbol.is_none() {
                        let distinct = swizzle_indices(&field.name)
                            .flatten()
                            .fold(0u8, |seen, index| seen | 1 << index);
                        place.has_swizzle = true;
                        if (distinct.count_ones() as usize) < field.name.len() {
                            place.repeating_swizzle = Some(expr);
                        }
                    }
                    *base
                }
                ExprKind::Index { base, index } => {
                    place.first_index = Some(*index);
                    *base
                }
                ExprKind::Qualified { args, .. } if args.len() == 1 => args[0],
                _ => return place,
            };
        }
    }

    /// Reports unless `expr` can be written.
    pub(crate) fn check_writable(&mut self, expr: ExprId, write: Write) -> bool {
        let (ty, span) = (self.ty(expr), self.span(expr));
        if ty.is_error() {
            return false;
        }
        let place = self.place(expr);
        let Some(root) = place.root else {
            self.error(
                codes::NOT_WRITABLE,
                span,
                write.refusal("this expression", "it is no variable"),
            );
            return false;
        };
        let reason = if place.repeating_swizzle.is_some() {
            Some("the swizzle names a component twice")
        } else if place.modifiers.contains(Modifier::ReadOnly) && !ty.is_opaque() {
            Some("it is `readonly`")
        } else {
            self.why_read_only(root)
                .or_else(|| self.is_fixed_handle(ty).then_some("it holds an opaque type"))
        };
        if let Some(reason) = reason {
            let message = write.refusal(&format!("`{}`", self.table[root].name), reason);
            self.error_about(codes::NOT_WRITABLE, span, message, root);
            return false;
        }
        if matches!(
            self.table[root].qualifiers.storage,
            Some(Storage::Out | Storage::PixelLocal | Storage::PixelLocalOut)
        ) && self.table[root].kind != SymbolKind::Parameter
        {
            self.check_output_write(root, &place, span);
        }
        true
    }

    /// Whether `ty` holds a handle that cannot be copied. `GL_ARB_bindless_texture` frees samplers and images.
    pub(crate) fn is_fixed_handle(&self, ty: &Type) -> bool {
        ty.is_opaque()
            && (!self.has(Feature::BindlessTextures)
                || ty.holds(
                    Contents::ATOMIC_COUNTER | Contents::OTHER_OPAQUE | Contents::SUBROUTINE,
                ))
    }

    fn why_read_only(&self, root: SymbolId) -> Option<&'static str> {
        let symbol = &self.table[root];
        if symbol.qualifiers.modifiers.intersects(Modifiers::HEAPS) {
            return Some("a descriptor heap is read-only");
        }
        match symbol.qualifiers.storage? {
            Storage::Const => Some("it is `const`"),
            Storage::Uniform => Some("it is a uniform"),
            Storage::In if symbol.kind == SymbolKind::Parameter => None,
            // Without a stage, a built-in is an input of one stage and an output of another.
            Storage::In if symbol.is_builtin && self.environment.stage().is_none() => None,
            Storage::In | Storage::PixelLocalIn => Some("it is an input of the shader"),
            Storage::HitAttribute if self.is_stage_outside(&[Stage::Intersection]) => {
                Some("only an intersection shader writes hit attributes")
            }
            Storage::TaskPayload if self.is_stage(&[Stage::Mesh]) => {
                Some("a mesh shader only reads the task's payload")
            }
            Storage::Buffer
                if self.table[symbol.parent.unwrap_or(root)]
                    .qualifiers
                    .layout
                    .is_shader_record() =>
            {
                Some("the shader record is read-only")
            }
            _ => None,
        }
    }

    #[inline]
    pub(crate) fn check_readable(&mut self, expr: ExprId) {
        if self.info(expr).is_write_only {
            self.not_readable(expr);
        }
    }

    #[cold]
    fn not_readable(&mut self, expr: ExprId) {
        if let Some(object) = self.place(expr).object {
            let symbol = &self.table[object];
            let word = if symbol.qualifiers.storage == Some(Storage::PixelLocalOut) {
                Storage::PixelLocalOut.keyword()
            } else {
                "writeonly"
            };
            let message = format!("cannot read `{}`: it is `{word}`", symbol.name);
            self.error_about(codes::NOT_READABLE, self.span(expr), message, object);
        }
    }
}
