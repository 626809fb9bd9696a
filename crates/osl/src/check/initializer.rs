//! Implicit conversions, and lists in braces.

use glsl_front_source::Diagnostic;

use super::Checker;
use super::expression::Step;
use crate::ast::{ArrayLength, ExprId, ExprKind, Literal};
use crate::codes;
use crate::symbols::Type;

/// Where a value is converted. The rules differ in what they let pass.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Site {
    /// An assignment, or the initializer of a variable.
    Variable,
    /// The default of a shader parameter, which may also be `{}`.
    Default,
    /// The first item of an array. oslc checks no other, so those count as their array does.
    FirstElement,
    Argument,
    Return,
    Metadata,
}

impl Site {
    fn is_store(self) -> bool {
        matches!(self, Self::Variable | Self::Default)
    }
}

impl<'a> Checker<'a> {
    /// Checks that `id`, whose value has the type `from`, can become a `to`.
    pub(super) fn convert(&mut self, id: ExprId, from: Type, to: Type, site: Site) {
        let is_store = site.is_store();
        let is_shorter_array = matches!(
            (to.array_length(), from.array_length()),
            (Some(ArrayLength::Sized(room)), Some(ArrayLength::Sized(length))) if length <= room
        ) && to.has_elements_like(from);
        let is_null_closure = to == Type::CLOSURE && self.is_zero(id);
        if from.is_error()
            || to.is_error()
            || to.accepts(from)
            || (is_store && is_shorter_array)
            || (is_null_closure && (is_store || site == Site::FirstElement))
        {
            return;
        }
        let span = self.span(id);
        let is_lossy = (to, from) == (Type::INT, Type::FLOAT);
        let diagnostic = if is_lossy && is_store {
            Diagnostic::new(
                codes::LOSSY_CONVERSION,
                span,
                "storing a `float` in an `int` drops its fraction",
            )
        } else {
            let message =
                format!("expected `{}`, found `{}`", self.name_of(to), self.name_of(from));
            Diagnostic::new(codes::TYPE_MISMATCH, span, message)
        };
        self.report(match () {
            () if is_lossy && site != Site::Metadata => {
                diagnostic.with_help("cast it with `(int)`")
            }
            () if is_null_closure => {
                diagnostic.with_help("0 becomes a closure only when it is stored in a variable")
            }
            () if to.is_scalar() && from.is_triple() => {
                diagnostic.with_help("pick a component, as with `[0]`")
            }
            () => diagnostic,
        });
    }

    fn is_zero(&self, id: ExprId) -> bool {
        matches!(self.ast[id].kind, ExprKind::Literal(Literal::Int(0) | Literal::Float(0.0)))
    }

    pub(super) fn list_items(&self, id: ExprId) -> Option<&'a [ExprId]> {
        match &self.ast[id].kind {
            ExprKind::InitializerList(items) => Some(items),
            _ => None,
        }
    }

    pub(super) fn enter_initializer(&mut self, id: ExprId, ty: Type, site: Site) {
        let Some(items) = self.list_items(id).filter(|_| !ty.is_error()) else {
            return self.steps.extend([Step::Convert(id, ty, site), Step::Enter(id, Some(ty))]);
        };
        self.analysis.types[id.index()] = ty;
        let room = self.room(ty);
        let problem = match room {
            _ if items.is_empty() && site != Site::Default => {
                Some("only a shader parameter can be `{}`".to_owned())
            }
            None if !ty.is_array() && !is_constructed(ty) => {
                Some(format!("a list in braces cannot make a `{}`", self.name_of(ty)))
            }
            Some(room) if items.len() > room || (items.len() < room && site == Site::Argument) => {
                Some(format!(
                    "the length of the list is {}, but that of `{}` is {room}",
                    items.len(),
                    self.name_of(ty)
                ))
            }
            _ => None,
        };
        if let Some(problem) = problem {
            self.analysis.types[id.index()] =
                self.fault(codes::INVALID_INITIALIZER, self.span(id), problem);
            self.enter_all(items, None);
        } else if ty.is_array() {
            let site_at =
                |position| if position == 0 && site.is_store() { Site::FirstElement } else { site };
            let elements = items.iter().enumerate().rev();
            self.steps.extend(
                elements.map(|(position, &item)| {
                    Step::Initialize(item, ty.element(), site_at(position))
                }),
            );
        } else if ty.as_struct().is_some() {
            self.enter_fields(
                ty,
                items,
                if site == Site::FirstElement { Site::Variable } else { site },
            );
        } else if !items.is_empty() {
            self.steps.push(Step::Construct(id, ty));
            self.enter_components(ty, items);
        }
    }

    /// Enters the values for the fields of the struct `ty`, however many there are.
    pub(super) fn enter_fields(&mut self, ty: Type, values: &[ExprId], site: Site) {
        for (position, &value) in values.iter().enumerate().rev() {
            self.steps.push(Step::Initialize(value, self.item_type(ty, position), site));
        }
    }

    /// How many items a struct or an array of known length has.
    fn room(&self, ty: Type) -> Option<usize> {
        match ty.array_length() {
            Some(ArrayLength::Sized(length)) => Some(length as usize),
            Some(ArrayLength::Unsized) => None,
            None => self.fields_of(ty).map(|fields| fields.in_order.len()),
        }
    }

    fn item_type(&self, ty: Type, position: usize) -> Type {
        let Some(structure) = ty.as_struct() else { return ty.element() };
        self.symbols()[structure]
            .fields()
            .get(position)
            .map_or(Type::ERROR, |&field| self.symbols()[field].ty)
    }

    /// The type of each list in the argument `list`, if that can be read as a whole value of type `ty`.
    pub(super) fn read_list_as(&self, list: ExprId, ty: Type) -> Option<Vec<(ExprId, Type)>> {
        let mut lists = vec![(list, ty)];
        let mut next = 0;
        while let Some(&(list, ty)) = lists.get(next) {
            next += 1;
            let items = self.list_items(list)?;
            self.effort.spend(items.len());
            if is_constructed(ty) {
                self.constructs(ty, items).then_some(())?;
                continue;
            }
            let is_whole = self
                .room(ty)
                .map_or(ty.is_array() && !items.is_empty(), |room| room == items.len());
            is_whole.then_some(())?;
            for (position, &item) in items.iter().enumerate() {
                let wanted = self.item_type(ty, position);
                if self.list_items(item).is_some() {
                    lists.push((item, wanted));
                } else if !(self.ty(item).is_error() || wanted.accepts(self.ty(item))) {
                    return None;
                }
            }
        }
        Some(lists)
    }
}

/// Whether a list of this type stands for the arguments of its constructor.
fn is_constructed(ty: Type) -> bool {
    ty.is_triple() || ty == Type::MATRIX
}
