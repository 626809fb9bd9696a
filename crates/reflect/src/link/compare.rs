//! Finds the first difference between two declarations that have to match, and words it.

use glsl_front_source::{Code, Span};
use glsl_front_symbols::{
    Contents, Layout, MatrixOrder, Member, Modifiers, Qualifiers, Size, StructType, SymbolId, Type,
};

use super::shape::Likeness;
use super::{Declared, Linker, Place, Shader};
use crate::model::Interpolation;

/// A variable, block or member, as far as it is compared.
#[derive(Clone, Copy)]
pub(super) struct Item<'a> {
    pub(super) shader: &'a Shader<'a>,
    pub(super) name: &'a str,
    /// For an input or output, the type for one vertex.
    pub(super) ty: &'a Type,
    pub(super) qualifiers: &'a Qualifiers,
    pub(super) span: Span,
    pub(super) symbol: Option<SymbolId>,
}

impl<'a> Item<'a> {
    pub(super) fn of(declared: Declared<'a>) -> Self {
        let Declared { shader, global } = declared;
        let (name, ty, span) =
            (declared.name(), shader.unit.per_vertex(global), global.symbol.span);
        Item { shader, name, ty, qualifiers: global.qualifiers(), span, symbol: Some(global.id) }
    }

    pub(super) fn member(self, member: &'a Member) -> Self {
        let Member { name, ty, qualifiers, span, symbol, .. } = member;
        Item { name, ty: ty.per_view(qualifiers), qualifiers, span: *span, symbol: *symbol, ..self }
    }

    pub(super) fn place(self) -> Place<'a> {
        self.shader.at(self.span)
    }

    pub(super) fn layout(self) -> &'a Layout {
        &self.qualifiers.layout
    }

    /// The least size that its constant indices allow, if it is an array without a size.
    pub(super) fn implicit_size(self) -> Option<u32> {
        let symbol = &self.shader.unit.symbols()[self.symbol?];
        // The indices of a per-vertex array say nothing of the array in its elements.
        symbol.implicit_size.filter(|_| symbol.ty == *self.ty)
    }
}

/// What two items have that differs. Each text completes "`name` ...".
pub(super) struct Difference<'a> {
    sides: [(Item<'a>, String); 2],
}

/// `Err` stops at the first difference.
pub(super) type Comparison<'a> = Result<(), Box<Difference<'a>>>;

/// Two items that have to match: the one that a fault is reported at, and the other.
pub(super) type Pair<'a> = [Item<'a>; 2];

/// Fails, with what `describe` says of each item.
pub(super) fn differ<'a>(pair: Pair<'a>, describe: impl Fn(Item<'a>) -> String) -> Comparison<'a> {
    Err(Box::new(Difference { sides: pair.map(|item| (item, describe(item))) }))
}

/// Compares a property, which `describe` words.
pub(super) fn same<'a, T: PartialEq>(
    pair: Pair<'a>,
    property: impl Fn(Item<'a>) -> T,
    describe: impl Fn(T) -> String,
) -> Comparison<'a> {
    if property(pair[0]) == property(pair[1]) {
        return Ok(());
    }
    differ(pair, |item| describe(property(item)))
}

/// The layout qualifier `name` has the same value in both, or is missing in both.
pub(super) fn same_layout<'a>(pair: Pair<'a>, name: &str) -> Comparison<'a> {
    let describe = |value: Option<u32>| match value {
        Some(value) => format!("has `{name} = {value}`"),
        None => format!("has no `{name}`"),
    };
    same(pair, |item| item.layout().value(name), describe)
}

/// The layout qualifiers `names` may be left out, but not contradict.
pub(super) fn consistent_layouts<'a>(pair: Pair<'a>, names: &[&str]) -> Comparison<'a> {
    let mut in_both = names.iter().filter(|name| pair.iter().all(|item| item.layout().has(name)));
    in_both.try_for_each(|name| same_layout(pair, name))
}

pub(super) fn same_modifiers(pair: Pair<'_>, among: Modifiers) -> Comparison<'_> {
    let [own, other] = pair.map(|item| item.qualifiers.modifiers.among(among));
    let Some(odd) = (own.without(other) | other.without(own)).first() else { return Ok(()) };
    differ(pair, |item| format!("is {}`{odd}`", if item.qualifiers.has(odd) { "" } else { "not " }))
}

pub(super) fn same_interpolation(pair: Pair<'_>) -> Comparison<'_> {
    same(pair, |item| Interpolation::of(item.qualifiers.modifiers), |how| format!("is `{how}`"))
}

pub(super) fn same_precision(pair: Pair<'_>) -> Comparison<'_> {
    if pair.iter().any(|item| item.qualifiers.precision.is_none()) {
        return Ok(());
    }
    let keyword = |item: Item<'_>| item.qualifiers.precision.map_or("", |own| own.keyword());
    same(pair, keyword, |keyword| format!("is `{keyword}`"))
}

/// The order of a matrix counts only where there is one (ESSL 3.20, section 9.2.1).
pub(super) fn same_matrix_order(pair: Pair<'_>) -> Comparison<'_> {
    let is_row_major = |item: Item<'_>| {
        item.ty.holds(Contents::MATRIX)
            && item.layout().matrix_order() == Some(MatrixOrder::RowMajor)
    };
    let describe = |is_row| format!("is `{}_major`", if is_row { "row" } else { "column" });
    same(pair, is_row_major, describe)
}

fn has_type(item: Item<'_>) -> String {
    format!("has type `{}`", item.ty)
}

/// The members at `index` of two structs or blocks, unless one has none or they are named apart.
fn paired_members<'a>(
    pair: Pair<'a>,
    definitions: [&'a StructType; 2],
    index: usize,
    likeness: Likeness,
) -> Result<Pair<'a>, Box<Difference<'a>>> {
    let members = definitions.map(|definition| definition.members().get(index));
    if let [Some(own), Some(other)] = members
        && (likeness == Likeness::Structure || own.name == other.name)
    {
        return Ok([pair[0].member(own), pair[1].member(other)]);
    }
    let side = |at: usize| match members[at] {
        Some(member) => (
            Item { span: member.span, ..pair[at] },
            format!("has `{}` as member {}", member.name, index + 1),
        ),
        None => (pair[at], format!("has no member {}", index + 1)),
    };
    Err(Box::new(Difference { sides: [side(0), side(1)] }))
}

/// The outermost size may be left out, if the indices used then fit the other's size.
fn same_dimensions(pair: Pair<'_>) -> Comparison<'_> {
    let [own, other] = pair.map(|item| item.ty.dimensions().collect::<Vec<_>>());
    let fits = |(index, (a, b)): (usize, (&Size, &Size))| {
        a.get() == b.get() || index == 0 && (*a == Size::Unsized || *b == Size::Unsized)
    };
    if own.len() != other.len() || !own.iter().zip(&other).enumerate().all(fits) {
        return differ(pair, has_type);
    }
    let size = [&own, &other].into_iter().find_map(|sizes| sizes.first()?.get());
    let excess = |item: Item<'_>| {
        let is_open = item.ty.as_array()?.size() == Size::Unsized;
        item.implicit_size().filter(|&used| is_open && size.is_some_and(|size| used > size))
    };
    if pair.into_iter().all(|item| excess(item).is_none()) {
        return Ok(());
    }
    differ(pair, |item| match excess(item) {
        Some(used) => format!("is indexed with {}", used - 1),
        None => has_type(item),
    })
}

impl Linker<'_> {
    /// Compares types. Of two structs that differ, it points at the member that does.
    pub(super) fn same_type<'a>(
        &mut self,
        mut pair: Pair<'a>,
        likeness: Likeness,
    ) -> Comparison<'a> {
        loop {
            same_dimensions(pair)?;
            let [own, other] = pair.map(|item| item.ty.innermost());
            let shapes = [own, other].map(|ty| self.shapes.of(ty, likeness));
            if shapes[0] == shapes[1] {
                return Ok(());
            }
            let is_namesake = |(a, b): &(&StructType, &StructType)| {
                likeness == Likeness::Structure || a.name() == b.name()
            };
            let Some(definitions) = own.as_struct().zip(other.as_struct()).filter(is_namesake)
            else {
                return differ(pair, has_type);
            };
            let index = self.shapes.first_unlike_member(definitions.into(), shapes, likeness);
            if index == definitions.0.members().len().max(definitions.1.members().len()) {
                return Ok(());
            }
            pair = paired_members(pair, definitions.into(), index, likeness)?;
            if likeness == Likeness::NamesAndPrecision {
                same_precision(pair)?;
            }
        }
    }

    /// Compares the array sizes and the members' names and types of two blocks, and returns the
    /// members side by side. Variables have none.
    pub(super) fn same_members<'a>(
        &mut self,
        pair: Pair<'a>,
    ) -> Result<Vec<Pair<'a>>, Box<Difference<'a>>> {
        let [Some(own), Some(other)] = pair.map(|item| item.ty.innermost().as_struct()) else {
            return Ok(Vec::new());
        };
        same_dimensions(pair)?;
        let members = (0..own.members().len().max(other.members().len()))
            .map(|index| paired_members(pair, [own, other], index, Likeness::Names))
            .collect::<Result<Vec<_>, _>>()?;
        members.iter().try_for_each(|&members| self.same_type(members, Likeness::Names))?;
        Ok(members)
    }

    /// Reports the difference, if there is one, and tells whether there was none. `whole` holds the
    /// declarations that were compared, which the difference may lie deep within.
    pub(super) fn expect(&mut self, code: Code, whole: Pair<'_>, outcome: Comparison<'_>) -> bool {
        let Err(difference) = outcome else { return true };
        let [(own, here), (other, there)] = difference.sides;
        let subject = |item: Item<'_>, whole: Item<'_>| match item.symbol == whole.symbol {
            true => format!("`{}`", item.name),
            false => format!("`{}` in `{}`", item.name, whole.name),
        };
        let (own_name, other_name) = (subject(own, whole[0]), subject(other, whole[1]));
        let [own_stage, stage] = whole.map(|item| item.shader.unit.environment().stage());
        let elsewhere = match stage.filter(|_| stage != own_stage) {
            Some(stage) => format!("the {} shader", stage.label()),
            None => "another shader".to_owned(),
        };
        let it = if own_name == other_name { "it" } else { &other_name };
        let message = format!("{own_name} {here}, but in {elsewhere} {it} {there}");
        self.report_both(
            code,
            (own.place(), message),
            (other.place(), format!("here {it} {there}")),
        );
        false
    }
}
