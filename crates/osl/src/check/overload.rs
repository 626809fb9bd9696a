//! Ranks the overloads of a function for a call. Start at [`Checker::choose`].
//!
//! The arguments decide, by the sum of their scores. A tie goes to the return type that suits the
//! expected type best, then to the first return type in a fixed order, then to the latest overload.

use std::cmp::Reverse;

use glsl_front_source::{Limit, Limits, Span};

use super::Checker;
use crate::ast::{ArrayLength, Ast, ExprId};
use crate::symbols::{BaseType, Rest, Signature, SymbolId, Type};

// The scores of oslc: shaders depend on which overload it picks.
const EXACT: u64 = 100;
const INT_TO_FLOAT: u64 = 77;
const TO_UNSIZED_ARRAY: u64 = 44;
const AMONG_SPATIAL: u64 = 32;
const AMONG_TRIPLES: u64 = 27;
const OTHER_CONVERSION: u64 = 23;
const WILDCARD: u64 = 1;

const RETURN_TYPE_ORDER: [Type; 9] = [
    Type::FLOAT,
    Type::INT,
    Type::COLOR,
    Type::VECTOR,
    Type::POINT,
    Type::NORMAL,
    Type::MATRIX,
    Type::STRING,
    Type::CLOSURE,
];

pub(super) struct Choice {
    pub(super) function: SymbolId,
    /// Whether every argument has the very type of its parameter.
    pub(super) is_exact: bool,
    /// The others that the arguments and the expected type suit just as well.
    pub(super) rivals: Vec<SymbolId>,
}

/// How many comparisons all calls together may take. Many overloads, each tried for many calls,
/// would otherwise take time quadratic in the input.
pub(super) fn budget(ast: &Ast, limits: &Limits) -> usize {
    let most = limits.overloads();
    (ast.exprs.len() / 16).saturating_add(most.saturating_mul(16)).saturating_mul(most)
}

impl Checker<'_> {
    pub(super) fn spend(&self, comparisons: usize) {
        self.comparisons_left.set(self.comparisons_left.get().saturating_sub(comparisons));
    }

    /// Ends the run if [`choose`](Self::choose) has had to give up.
    pub(super) fn check_budget(&mut self, span: Span) {
        if self.comparisons_left.get() == 0 {
            self.check_limit(Limit::Overloads, u64::MAX, span);
        }
    }

    pub(super) fn choose(
        &self,
        overloads: &[SymbolId],
        args: &[ExprId],
        expected: Option<Type>,
    ) -> Option<Choice> {
        let mut best: Option<((u64, u64), SymbolId)> = None;
        let mut rivals = Vec::new();
        for &id in overloads.iter().take_while(|_| self.comparisons_left.get() > 0) {
            self.spend(1);
            let function = &self.symbols()[id];
            let Some(fit) =
                function.signature().and_then(|signature| self.score_arguments(signature, args))
            else {
                continue;
            };
            let scores =
                (fit, expected.and_then(|expected| score(expected, function.ty)).unwrap_or(0));
            match best {
                Some((highest, _)) if scores < highest => {}
                Some((highest, leader)) if scores == highest => {
                    let order =
                        |id: SymbolId| (return_type_rank(self.symbols()[id].ty), Reverse(id));
                    let (winner, loser) =
                        if order(id) < order(leader) { (id, leader) } else { (leader, id) };
                    best = Some((scores, winner));
                    rivals.push(loser);
                }
                _ => {
                    best = Some((scores, id));
                    rivals.clear();
                }
            }
        }
        best.map(|((fit, _), function)| Choice {
            function,
            is_exact: fit == EXACT * args.len() as u64,
            rivals,
        })
    }

    fn score_arguments(&self, signature: &Signature, args: &[ExprId]) -> Option<u64> {
        let (fixed, further) = args.split_at_checked(signature.params.len())?;
        self.spend(args.len() / 8);
        let takes_further = match signature.rest {
            None => further.is_empty(),
            Some(_) if further.iter().any(|&arg| self.list_items(arg).is_some()) => false,
            Some(Rest::Formatted) => true,
            Some(Rest::Options) => {
                further.chunks(2).all(|pair| pair.len() == 2 && self.ty(pair[0]) == Type::STRING)
            }
            Some(Rest::More) => {
                let like = signature.params.last()?.ty;
                further.iter().all(|&arg| like.accepts(self.ty(arg)))
            }
        };
        if !takes_further {
            return None;
        }
        let scores =
            signature.params.iter().zip(fixed).map(|(param, &arg)| match self.list_items(arg) {
                Some(_) => self.read_list_as(arg, param.ty).map(|_| EXACT),
                None => score(param.ty, self.ty(arg)),
            });
        Some(scores.sum::<Option<u64>>()? + WILDCARD * further.len().div_ceil(2) as u64)
    }
}

fn score(wanted: Type, found: Type) -> Option<u64> {
    Some(match () {
        () if wanted == found => EXACT,
        () if wanted.is_error() => WILDCARD,
        () if wanted.base() == BaseType::Any => {
            (found != Type::VOID && (found.is_array() || !wanted.is_array())).then_some(WILDCARD)?
        }
        () if stands_for_array(wanted, found) => {
            OTHER_CONVERSION - u64::from(wanted.base() != found.base())
        }
        () if !wanted.accepts(found) => return None,
        () if wanted == Type::FLOAT => INT_TO_FLOAT,
        () if wanted.array_length() == Some(ArrayLength::Unsized)
            && wanted.base() == found.base() =>
        {
            TO_UNSIZED_ARRAY
        }
        () if wanted.element().is_spatial() && found.element().is_spatial() => AMONG_SPATIAL,
        () if found.element().is_triple() => AMONG_TRIPLES,
        () => OTHER_CONVERSION,
    })
}

/// Whether a single value is passed for a `[]` parameter, which oslc lets pass.
pub(super) fn stands_for_array(wanted: Type, found: Type) -> bool {
    wanted.array_length() == Some(ArrayLength::Unsized)
        && !found.is_array()
        && wanted.has_elements_like(found)
}

/// Structs come after the types in the order, and `void` last.
fn return_type_rank(ty: Type) -> usize {
    let unlisted = RETURN_TYPE_ORDER.len() + usize::from(ty == Type::VOID);
    RETURN_TYPE_ORDER.iter().position(|&listed| listed == ty).unwrap_or(unlisted)
}
