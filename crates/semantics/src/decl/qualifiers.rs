//! Folds a list of qualifiers into one [`Qualifiers`], and checks their number and order
//! (GLSL 4.60, sections 4.3 and 4.11).

use glsl_front_ast::{PlainQualifier, Qualifier, QualifierKind, SpirvKeyword};
use glsl_front_source::Span;
use glsl_front_symbols::{
    Feature, LayoutSite, Modifier, Modifiers, Precision, Profile, Qualifiers, Stage, Storage,
};

use crate::{checker::Checker, codes};

/// What a list of qualifiers stands before.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Site {
    Global,
    Local,
    Parameter,
    Function,
    StructMember,
    Block,
    /// A member of a block with this storage.
    BlockMember(Option<Storage>),
    /// Nothing, as in `layout(...) in;`.
    Defaults,
    /// Names that are declared already.
    Requalified,
}

/// Qualifiers as one declaration writes them.
#[derive(Clone, Debug, Default)]
pub(crate) struct Written {
    pub(crate) qualifiers: Qualifiers,
    /// How the storage is spelt, if not by its own keyword.
    pub(crate) legacy: Option<Legacy>,
    pub(crate) span: Span,
}

impl Written {
    /// How `storage`, which is its own, is spelt.
    fn spelling(&self, storage: Storage) -> &'static str {
        match self.legacy {
            Some(Legacy::Attribute) => "attribute",
            Some(Legacy::Varying) => "varying",
            None => storage.keyword(),
        }
    }
}

/// The words for an input or output before GLSL 1.30.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Legacy {
    Attribute,
    Varying,
}

/// The order that versions before GLSL 4.20 and ESSL 3.10 demand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Precise,
    Invariant,
    Interpolation,
    Auxiliary,
    Const,
    Storage,
    Precision,
}

fn rank(modifier: Modifier) -> Option<Rank> {
    match modifier {
        Modifier::Precise => Some(Rank::Precise),
        Modifier::Invariant => Some(Rank::Invariant),
        _ if Modifiers::INTERPOLATION.contains(modifier) => Some(Rank::Interpolation),
        _ if Modifiers::AUXILIARY.contains(modifier) => Some(Rank::Auxiliary),
        _ => None,
    }
}

impl<'a> Checker<'a> {
    #[inline]
    pub(crate) fn qualifiers(&mut self, list: &'a [Qualifier], site: Site) -> Written {
        if list.is_empty() { Written::default() } else { self.fold_qualifiers(list, site) }
    }

    fn fold_qualifiers(&mut self, list: &'a [Qualifier], site: Site) -> Written {
        let mut written =
            Written { span: list[0].span.to(list[list.len() - 1].span), ..Written::default() };
        let (mut latest, mut layouts) = (None::<(Rank, &PlainQualifier)>, 0);
        for qualifier in list {
            let span = qualifier.span;
            match &qualifier.kind {
                QualifierKind::Plain(plain) => {
                    let Some(rank) = self.add_keyword(&mut written, plain, site, span) else {
                        continue;
                    };
                    match latest {
                        Some((before, word)) if rank < before => {
                            self.out_of_order(plain, word, before, span)
                        }
                        _ => latest = Some((rank, plain)),
                    }
                }
                QualifierKind::Layout(_) => {
                    layouts += 1;
                    // Later compilers take `layout` anywhere, whatever the version, and shaders rely on it.
                    if self.is_desktop_before(130)
                        && written.qualifiers.storage.is_some()
                        && !self.has(Feature::RelaxedQualifierOrder)
                    {
                        self.error(
                            codes::MISPLACED_QUALIFIER,
                            span,
                            "`layout` must come before the storage qualifier",
                        );
                    }
                    if layouts == 2 {
                        self.bend(Feature::RepeatedLayouts, span);
                    }
                }
                QualifierKind::Subroutine(_) => {
                    self.require_subroutines(span);
                    self.add_modifier(&mut written, Modifier::Subroutine, span);
                }
                QualifierKind::Spirv(spirv) => {
                    self.spirv_arguments(spirv);
                    if spirv.keyword == SpirvKeyword::StorageClass {
                        written.qualifiers.storage = Some(Storage::Intrinsic);
                    }
                    written.qualifiers.modifiers =
                        written.qualifiers.modifiers | Modifier::Decorated;
                }
                _ => {}
            }
        }
        if layouts > 0 {
            let (storage, place) = match site {
                Site::BlockMember(storage) => (storage, LayoutSite::Member),
                Site::Block => (written.qualifiers.storage, LayoutSite::Block),
                Site::Defaults => (written.qualifiers.storage, LayoutSite::Default),
                Site::Requalified => (Some(Storage::Const), LayoutSite::Variable),
                _ => (written.qualifiers.storage, LayoutSite::Variable),
            };
            self.read_layout(list, &mut written.qualifiers, storage, site, place);
        }
        written
    }

    #[cold]
    fn out_of_order(
        &mut self,
        word: &PlainQualifier,
        before: &PlainQualifier,
        rank: Rank,
        span: Span,
    ) {
        if !self.has(Feature::RelaxedQualifierOrder)
            && !self.language.is_enabled("GL_EXT_gpu_shader4")
        {
            let providers = self.language.providers_of_feature(Feature::RelaxedQualifierOrder);
            let what = format!("`{word}` after `{before}`");
            if rank == Rank::Precision && self.ignores_precision() {
                self.error(codes::BENT_RULE, span, format!("{what} needs {providers}"));
            } else {
                self.unavailable(&what, &providers, span);
            }
        }
    }

    fn require_subroutines(&mut self, span: Span) {
        if self.is_spirv() {
            self.error(codes::WRONG_TARGET, span, "SPIR-V has no subroutines");
        } else {
            self.require(Feature::Subroutines, span);
        }
    }

    fn add_keyword(
        &mut self,
        written: &mut Written,
        plain: &PlainQualifier,
        site: Site,
        span: Span,
    ) -> Option<Rank> {
        let word = plain.as_str();
        self.warn_of_keyword(word, span);
        if let Some(storage) = Storage::from_keyword(word) {
            self.add_storage(written, storage, site, span);
            Some(if storage == Storage::Const { Rank::Const } else { Rank::Storage })
        } else if let Some(precision) = Precision::from_keyword(word) {
            self.require(Feature::PrecisionQualifiers, span);
            if let Some(first) = written.qualifiers.precision.replace(precision) {
                if self.ignores_precision() {
                    self.error(codes::BENT_RULE, span, "a declaration takes only one precision");
                } else {
                    self.conflict(first.keyword(), word, span);
                }
            }
            Some(Rank::Precision)
        } else if let Some(modifier) = Modifier::from_keyword(word) {
            self.add_modifier(written, modifier, span);
            rank(modifier)
        } else if matches!(plain, PlainQualifier::Attribute | PlainQualifier::Varying) {
            self.add_legacy_storage(written, plain, span);
            Some(Rank::Storage)
        } else {
            None
        }
    }

    fn add_storage(&mut self, written: &mut Written, storage: Storage, site: Site, span: Span) {
        written.qualifiers.storage = Some(match (written.qualifiers.storage, storage) {
            (None, _) => storage,
            // `varying in` and `varying out`, from before `in` and `out` could stand alone.
            (Some(_), Storage::In | Storage::Out)
                if written.legacy.is_some() && self.has_directed_varyings() =>
            {
                storage
            }
            (Some(Storage::In), Storage::Out) | (Some(Storage::Out), Storage::In) => Storage::InOut,
            (Some(Storage::Const), Storage::In) | (Some(Storage::In), Storage::Const)
                if site == Site::Parameter =>
            {
                Storage::Const
            }
            (Some(first), _) => {
                self.conflict(written.spelling(first), storage.keyword(), span);
                first
            }
        });
    }

    pub(crate) fn has_directed_varyings(&self) -> bool {
        ["GL_EXT_gpu_shader4", "GL_ARB_geometry_shader4", "GL_EXT_geometry_shader4"]
            .iter()
            .any(|name| self.language.is_enabled(name))
    }

    fn add_legacy_storage(&mut self, written: &mut Written, plain: &PlainQualifier, span: Span) {
        let (storage, legacy) = if *plain == PlainQualifier::Attribute {
            self.require_stage(&[Stage::Vertex], "`attribute`", span);
            (Storage::In, Legacy::Attribute)
        } else if self.is_stage_outside(&[Stage::Vertex]) {
            (Storage::In, Legacy::Varying)
        } else {
            (Storage::Out, Legacy::Varying)
        };
        if self.environment.profile() == Profile::Core && !self.is_desktop_before(420) {
            let message =
                format!("the core profile has no `{plain}` from GLSL 4.20 on; use `{storage}`");
            self.error(codes::NOT_IN_VERSION, span, message);
        }
        match written.qualifiers.storage {
            Some(first) => self.conflict(written.spelling(first), plain.as_str(), span),
            None => (written.qualifiers.storage, written.legacy) = (Some(storage), Some(legacy)),
        }
    }

    fn add_modifier(&mut self, written: &mut Written, modifier: Modifier, span: Span) {
        let present = written.qualifiers.modifiers;
        let groups = [Modifiers::INTERPOLATION, Modifiers::AUXILIARY, Modifiers::COHERENCE];
        let rivals =
            groups.into_iter().find(|group| group.contains(modifier)).unwrap_or(modifier.into());
        match present.among(rivals).first() {
            Some(first) => self.conflict(first.keyword(), modifier.keyword(), span),
            None => written.qualifiers.modifiers = present | modifier,
        }
    }

    #[cold]
    fn conflict(&mut self, first: &str, second: &str, span: Span) {
        let message = if first == second {
            format!("`{first}` is written twice")
        } else {
            format!("`{second}` cannot be combined with `{first}`")
        };
        self.error(codes::CONFLICTING_QUALIFIERS, span, message);
    }

    /// Reports and drops the modifiers outside `allowed`. `place` completes "cannot qualify ...".
    #[inline]
    pub(crate) fn allow_modifiers(
        &mut self,
        written: &mut Written,
        allowed: Modifiers,
        place: &str,
    ) {
        if let Some(modifier) = written.qualifiers.modifiers.without(allowed).first() {
            self.misplaced(modifier.keyword(), place, written.span);
            written.qualifiers.modifiers = written.qualifiers.modifiers.among(allowed);
        }
    }

    /// Warns of and drops those of `ignored` that are there, which the reference compiler lets pass.
    #[inline]
    pub(crate) fn ignore_modifiers(
        &mut self,
        written: &mut Written,
        ignored: Modifiers,
        place: &str,
    ) {
        if let Some(modifier) = written.qualifiers.modifiers.among(ignored).first() {
            self.error(
                codes::BENT_RULE,
                written.span,
                format!("`{modifier}` cannot qualify {place}, and is ignored"),
            );
            written.qualifiers.modifiers = written.qualifiers.modifiers.without(ignored);
        }
    }

    /// Reports and drops a storage qualifier outside `allowed`.
    #[inline]
    pub(crate) fn allow_storage(
        &mut self,
        written: &mut Written,
        allowed: &[Storage],
        place: &str,
    ) {
        if let Some(storage) = written
            .qualifiers
            .storage
            .filter(|storage| written.legacy.is_some() || !allowed.contains(storage))
        {
            self.misplaced(written.spelling(storage), place, written.span);
            (written.qualifiers.storage, written.legacy) = (None, None);
        }
    }

    #[cold]
    pub(crate) fn misplaced(&mut self, qualifier: &str, place: &str, span: Span) {
        self.error(
            codes::MISPLACED_QUALIFIER,
            span,
            format!("`{qualifier}` cannot qualify {place}"),
        );
    }
}
