//! The scopes and semantics that atomics and barriers take (`GL_KHR_memory_scope_semantics`).

use glsl_front_ast::ExprId;
use glsl_front_symbols::Signature;

use crate::{checker::Checker, codes};

const ACQUIRE: i64 = 0x2;
const RELEASE: i64 = 0x4;
const ACQUIRE_RELEASE: i64 = 0x8;
const ORDERINGS: i64 = ACQUIRE | RELEASE | ACQUIRE_RELEASE;
const MAKE_AVAILABLE: i64 = 0x2000;
const MAKE_VISIBLE: i64 = 0x4000;
const VOLATILE: i64 = 0x8000;
/// Buffer, shared, image and output.
const STORAGES: i64 = 0x40 | 0x100 | 0x800 | 0x1000;

/// What is wrong with one pair of storage and semantics arguments of the function `name`.
fn fault(name: &str, storage: i64, semantics: i64, is_for_failure: bool) -> Option<&'static str> {
    let ordering = semantics & ORDERINGS;
    let is_barrier = name.contains("arrier");
    let rules = [
        (
            semantics & !(ORDERINGS | MAKE_AVAILABLE | MAKE_VISIBLE | VOLATILE) != 0,
            "these are no `gl_Semantics*` flags",
        ),
        (storage & !STORAGES != 0, "these are no `gl_StorageSemantics*` flags"),
        (
            ordering.count_ones() > 1,
            "only one of acquire, release and acquire-release can be asked for",
        ),
        (name.ends_with("Store") && ordering & !RELEASE != 0, "a store cannot acquire"),
        (
            (name.ends_with("Load") || is_for_failure) && ordering & !ACQUIRE != 0,
            "a load cannot release",
        ),
        (name == "memoryBarrier" && ordering == 0, "a memory barrier must acquire or release"),
        (ordering != 0 && storage == 0, "acquiring or releasing needs a storage class"),
        (ordering == 0 && storage != 0, "a storage class needs an acquire or a release"),
        (
            name.ends_with("Arrive") && ordering & !RELEASE != 0,
            "arriving at a barrier can only release",
        ),
        (
            name.ends_with("Wait") && ordering & !ACQUIRE != 0,
            "waiting at a barrier can only acquire",
        ),
        (
            semantics & MAKE_AVAILABLE != 0 && ordering & !ACQUIRE == 0,
            "`gl_SemanticsMakeAvailable` needs a release",
        ),
        (
            semantics & MAKE_VISIBLE != 0 && ordering & !RELEASE == 0,
            "`gl_SemanticsMakeVisible` needs an acquire",
        ),
        (is_barrier && semantics & VOLATILE != 0, "a barrier cannot be `gl_SemanticsVolatile`"),
    ];
    rules.into_iter().find(|rule| rule.0).map(|rule| rule.1)
}

/// What a compare-and-swap may not ask for when it fails, given what it asks for when it succeeds.
fn fault_of_failure((storage, semantics): (i64, i64), success: (i64, i64)) -> Option<&'static str> {
    let rules = [
        (
            semantics & ACQUIRE != 0 && success.1 & (ACQUIRE | ACQUIRE_RELEASE) == 0,
            "a failed swap can only acquire if a successful one does",
        ),
        (
            semantics & !success.1 & MAKE_VISIBLE != 0,
            "a failed swap can only make visible if a successful one does",
        ),
        (storage & !success.0 != 0, "a failed swap cannot name more storage than a successful one"),
        (
            (semantics ^ success.1) & VOLATILE != 0,
            "both outcomes of a swap are volatile, or neither",
        ),
    ];
    rules.into_iter().find(|rule| rule.0).map(|rule| rule.1)
}

impl Checker<'_> {
    /// Each parameter called `sem...` follows the storage classes that it is for.
    pub(super) fn check_memory_semantics(
        &mut self,
        name: &str,
        signature: &Signature,
        args: &[ExprId],
    ) {
        let is_semantics = |at: &usize| {
            signature.parameters[*at].name.as_ref().is_some_and(|name| name.starts_with("sem"))
        };
        let mut success = None;
        for (pair, at) in
            (1..args.len().min(signature.parameters.len())).filter(is_semantics).enumerate()
        {
            let values = self.known_integer(args[at - 1]).zip(self.known_integer(args[at]));
            let own =
                values.and_then(|(storage, semantics)| fault(name, storage, semantics, pair == 1));
            let earlier = std::mem::replace(&mut success, values.filter(|_| own.is_none()));
            if let Some(message) = own.or_else(|| fault_of_failure(values?, earlier?)) {
                self.error(codes::BAD_ARGUMENT, self.span(args[at]), message);
            }
        }
    }
}
