//! Values that stay with a pixel (`GL_EXT_shader_pixel_local_storage`,
//! `GL_ANGLE_shader_pixel_local_storage`).

use glsl_front_source::Span;
use glsl_front_symbols::{ImageFormat, Scalar, Storage, SymbolId, Type};

use super::slot::Singleton;
use crate::{checker::Checker, codes, linkage::Series};

/// The type of the components, if `ty` is `pixelLocalANGLE`, one of its kin or an array of them.
pub(crate) fn plane_scalar(ty: &Type) -> Option<Scalar> {
    let planes = [
        ("pixelLocalANGLE", Scalar::Float),
        ("ipixelLocalANGLE", Scalar::Int),
        ("upixelLocalANGLE", Scalar::Uint),
    ];
    planes.into_iter().find(|(name, _)| ty.innermost().is_named(name)).map(|(_, scalar)| scalar)
}

impl Checker<'_> {
    pub(super) fn check_pixel_local_block(&mut self, block: SymbolId, storage: Storage) {
        let has_room = storage == Storage::PixelLocalOut
            || self.claim_singleton(Singleton::PixelLocalInput, block);
        if has_room && storage != Storage::PixelLocalIn {
            self.claim_singleton(Singleton::PixelLocalOutput, block);
        }
        let (ty, layout) =
            (self.table[block].ty.clone(), self.table[block].qualifiers.layout.clone());
        for member in ty.as_struct().into_iter().flat_map(|definition| definition.members()) {
            let own = &member.qualifiers;
            let format = own.layout.image_format().or(layout.image_format());
            let format = format.map_or(ImageFormat::WORD, |(_, format)| format);
            let (format, wanted) = (format.name(), format.ty());
            if *member.ty.innermost() != wanted && !member.ty.is_error() && !own.has_faulty_layout {
                let message = format!(
                    "the format `{format}` is for `{wanted}`, but `{}` is `{}`",
                    member.name, member.ty
                );
                self.error(codes::BAD_IMAGE_FORMAT, member.span, message);
            }
        }
    }

    pub(super) fn check_pixel_local_plane(&mut self, id: SymbolId, scalar: Scalar) {
        self.interface.has_pixel_local_plane = true;
        let symbol = &self.table[id];
        let (layout, span) = (&symbol.qualifiers.layout, symbol.span);
        match layout.binding().zip(layout.image_format()) {
            _ if symbol.ty.as_array().is_some() => {
                self.error(codes::BAD_TYPE, span, "there are no arrays of pixel local planes")
            }
            Some((_, (entry, format))) if format.scalar() != scalar => {
                let message = format!("`{}` is no format for a plane of `{scalar}`", entry.name);
                self.error(codes::BAD_IMAGE_FORMAT, entry.span, message);
            }
            Some((binding, _)) => self.claim_slot(id, Series::PixelLocalBindings, binding),
            None if symbol.qualifiers.has_faulty_layout => {}
            None => self.error(
                codes::BAD_LAYOUT,
                span,
                "a pixel local plane needs a `binding` and a format",
            ),
        }
    }

    /// A shader with planes has to run to its end for each pixel that it covers.
    #[inline]
    pub(crate) fn check_not_with_pixel_local(&mut self, what: &str, span: Span) {
        if self.interface.has_pixel_local_plane {
            self.error(
                codes::MISPLACED_STATEMENT,
                span,
                format!("{what} is not allowed in a shader with pixel local planes"),
            );
        }
    }
}
