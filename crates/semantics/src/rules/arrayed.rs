//! Inputs and outputs with an element for each vertex or primitive, which the stage gives their size
//! (GLSL 4.60, sections 4.3.4, 4.3.6, 4.4.1 and 4.4.2; `GL_EXT_mesh_shader`).

use glsl_front_ast::ExprId;
use glsl_front_source::Span;
use glsl_front_symbols::{
    INPUT_PRIMITIVES, Modifier, Qualifiers, Size, Stage, Storage, SymbolId, Type,
};

use crate::{checker::Checker, codes, linkage::misfit_of_array};

impl Checker<'_> {
    pub(crate) fn is_arrayed(&self, qualifiers: &Qualifiers) -> bool {
        qualifiers.is_arrayed_in(self.environment.stage())
    }

    /// Whether `array` is an input or output, which an unknown stage might give a size.
    pub(crate) fn is_interface_array(&self, array: ExprId) -> bool {
        self.named_object(array).is_some_and(|id| {
            matches!(self.table[id].qualifiers.storage, Some(Storage::In | Storage::Out))
        })
    }

    /// Checks and sizes a variable or instance. Returns its type for one vertex.
    pub(super) fn check_arrayed(&mut self, id: SymbolId, span: Span) -> Type {
        let symbol = &self.table[id];
        let ty = symbol.ty.clone();
        if !self.is_arrayed(&symbol.qualifiers) {
            return ty;
        }
        let Some(array) = ty.as_array() else {
            if symbol.qualifiers.needs_array_in(self.environment.stage()) && !ty.is_error() {
                self.error(
                    codes::BAD_INTERFACE,
                    span,
                    format!("`{}` must be an array, with an element for each vertex", symbol.name),
                );
            }
            return ty;
        };
        let mut element = array.element().clone();
        if symbol.qualifiers.has(Modifier::PerView) && element.innermost().as_struct().is_none() {
            let views = self.with_view_count(&element, span);
            element = views.as_array().map_or(element, |views| views.element().clone());
            self.table.symbol_mut(id).ty = views.array(array.size());
        }
        self.track_arrayed(id, span);
        element
    }

    /// `ty` sized as an array with an element for each view (`GL_NV_mesh_shader`).
    pub(crate) fn with_view_count(&mut self, ty: &Type, span: Span) -> Type {
        let count = Size::Fixed(self.builtin_limit("gl_MaxMeshViewCountNV").unwrap_or(1));
        match ty.as_array().filter(|views| [Size::Unsized, count].contains(&views.size())) {
            Some(views) => return views.element().clone().array(count),
            None if ty.is_error() => {}
            None => self.error(
                codes::BAD_INTERFACE,
                span,
                "`perviewNV` needs a dimension of size `gl_MaxMeshViewCountNV`",
            ),
        }
        Type::Error
    }

    pub(crate) fn track_arrayed(&mut self, id: SymbolId, span: Span) {
        self.interface.arrayed.push(id);
        self.size_arrayed(id, span);
    }

    /// Applies a layout that has just been declared to the arrays that came before it.
    pub(crate) fn size_all_arrayed(&mut self, span: Span) {
        for id in self.interface.arrayed.clone() {
            self.size_arrayed(id, span);
        }
    }

    pub(crate) fn size_arrayed(&mut self, id: SymbolId, span: Span) {
        let symbol = &self.table[id];
        let (Some(array), Some((wanted, cause))) = (symbol.ty.as_array(), self.arrayed_size(id))
        else {
            return self.compare_with_first_sized(id, span);
        };
        let fault = misfit_of_array(symbol, wanted);
        let sized = array.element().clone().array(Size::Fixed(wanted));
        if let Some(fault) = fault {
            self.error(
                codes::BAD_INTERFACE,
                span,
                format!("`{}` {fault}, but `{cause}` gives it size {wanted}", symbol.name),
            );
        }
        self.table.symbol_mut(id).ty = sized;
    }

    /// Before a layout says what the size is, those that are written still have to agree.
    fn compare_with_first_sized(&mut self, id: SymbolId, span: Span) {
        let symbol = &self.table[id];
        let Some(Size::Fixed(size)) = symbol.ty.dimensions().next() else { return };
        let code = match self.environment.stage() {
            Some(Stage::Geometry) if !self.has_directed_varyings() => codes::BAD_INTERFACE,
            Some(Stage::TessControl) => codes::FAILS_TO_LINK,
            _ => return,
        };
        let (first, wanted) = *self.interface.first_sized.get_or_insert((id, size));
        if size != wanted {
            let message = format!(
                "`{}` has size {size}, but `{}` has size {wanted}: both have an element for each vertex",
                symbol.name, self.table[first].name
            );
            self.error_about(code, span, message, first);
        }
    }

    /// The size that the stage gives the array `id`, once known, and the word that sets it.
    fn arrayed_size(&self, id: SymbolId) -> Option<(u32, &'static str)> {
        let (symbol, layouts) = (&self.table[id], &self.interface.stage_layouts);
        let primitive = |storage| {
            INPUT_PRIMITIVES
                .iter()
                .find(|(name, _)| layouts.find(storage, name).is_some())
                .map(|&(name, size)| (size, name))
        };
        let output = |name: &'static str| Some((layouts.find(Storage::Out, name)?.value?, name));
        match (self.environment.stage()?, symbol.qualifiers.storage?) {
            (Stage::Geometry, _) => primitive(Storage::In),
            (Stage::TessControl, Storage::Out) => output("vertices"),
            (Stage::TessControl | Stage::TessEvaluation, _) => {
                Some((self.builtin_limit("gl_MaxPatchVertices")?, "gl_MaxPatchVertices"))
            }
            (Stage::Mesh, _) if symbol.name == "gl_PrimitiveIndicesNV" => output("max_primitives")
                .zip(primitive(Storage::Out))
                .map(|((count, cause), (size, _))| (count.saturating_mul(size), cause)),
            (Stage::Mesh, _)
                if symbol.qualifiers.has(Modifier::PerPrimitive)
                    || symbol.name.starts_with("gl_") && symbol.name.contains("Primitive") =>
            {
                output("max_primitives")
            }
            (Stage::Mesh, _) => output("max_vertices"),
            _ => (symbol.ty.as_array()?.size() == Size::Unsized).then_some((3, "pervertexEXT")),
        }
    }
}
