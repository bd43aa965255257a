//! Items as the subset construction reads them: with symbol classes in place of symbol sets.

use std::rc::Rc;

use crate::items::Items;
use crate::{
    Alphabet, ByNeighbour, ClassId, Classes, CollectVec, Distinct, Label, Look, Memo, RuleId, Side,
    SymbolSet, sort_by_number,
};

pub(super) struct Item {
    /// The first rule that reaches it.
    pub(super) rule: RuleId,
    pub(super) accepts: Option<RuleId>,
    pub(super) free: Box<[u32]>,
    pub(super) reads: Box<[Read]>,
    pub(super) looks: Box<[Assertion]>,
}

pub(super) struct Read {
    classes: Rc<[ClassId]>,
    to: Box<[u32]>,
}

pub(super) struct Assertion {
    pub(super) side: Side,
    pub(super) holds: Rc<ByNeighbour<bool>>,
    pub(super) to: Box<[u32]>,
}

pub(super) struct Graph {
    pub(super) classes: Classes,
    pub(super) items: Box<[Item]>,
    /// By rule.
    pub(super) first: Vec<Vec<u32>>,
    /// By rule.
    pub(super) ordered: Box<[bool]>,
    /// For each class and then the edge of the input, the one neighbour that stands for all
    /// that no assertion tells from it.
    pub(super) like_behind: Vec<Option<ClassId>>,
    pub(super) like_ahead: Vec<Option<ClassId>>,
    pub(super) distinct_ahead: Vec<Option<ClassId>>,
    has_looks: bool,
}

impl Graph {
    pub(super) fn new(source: &dyn Items, alphabet: &Alphabet, ordered: &[bool]) -> Self {
        let moves = (0..source.count()).map(|item| source.moves(item)).collect_vec();
        let mut labels = Labels::new(alphabet, &moves);
        let first = (0..ordered.len()).map(|rule| source.first(RuleId::new(rule))).collect_vec();
        let rules = owners(&first, &moves);
        let items = moves.into_iter().enumerate();
        let items = items
            .map(|(item, moves)| labels.item(rules[item], source.accepts(item), moves))
            .collect_vec();

        let like_ahead = labels.alike(Side::Ahead);
        let mut distinct_ahead = like_ahead.clone();
        sort_by_number(&mut distinct_ahead, |class| class.map_or(0, |class| class.index() + 1));
        distinct_ahead.dedup();
        Self {
            like_behind: labels.alike(Side::Behind),
            like_ahead,
            distinct_ahead,
            has_looks: !labels.truths.is_empty(),
            classes: labels.classes,
            items: items.into(),
            first,
            ordered: ordered.into(),
        }
    }

    /// Whether any of `items` waits for an assertion.
    pub(super) fn has_waiting(&self, items: &[u32]) -> bool {
        self.has_looks && items.iter().any(|&item| !self.items[item as usize].looks.is_empty())
    }

    pub(super) fn accepted_rules(&self, items: &[u32]) -> Vec<RuleId> {
        let mut rules =
            items.iter().filter_map(|&item| self.items[item as usize].accepts).collect_vec();
        sort_by_number(&mut rules, |id| id.index());
        rules.dedup();
        rules
    }

    /// Adds to the kernel of each `wanted` class where it leads from `items`. Returns the work done.
    pub(super) fn read(
        &self,
        items: &[u32],
        kernels: &mut [Vec<u32>],
        wanted: &dyn Fn(usize) -> bool,
    ) -> usize {
        let mut work = 0;
        for &item in items {
            for Read { classes, to } in &self.items[item as usize].reads {
                work += classes.len() * to.len();
                for class in classes.iter() {
                    if wanted(class.index()) {
                        kernels[class.index()].extend_from_slice(to);
                    }
                }
            }
        }
        work
    }
}

type Moves<'l> = Vec<(&'l Label, Vec<u32>)>;

/// For each item, the first rule that reaches it.
fn owners(first: &[Vec<u32>], moves: &[Moves<'_>]) -> Vec<RuleId> {
    let mut owners = vec![None; moves.len()];
    for (rule, entries) in first.iter().enumerate() {
        let mut pending = entries.clone();
        while let Some(item) = pending.pop() {
            if owners[item as usize].is_none() {
                owners[item as usize] = Some(RuleId::new(rule));
                moves[item as usize].iter().for_each(|(_, to)| pending.extend_from_slice(to));
            }
        }
    }
    owners.into_iter().map(|owner| owner.unwrap_or(RuleId::new(0))).collect_vec()
}

/// Translates labels, each distinct one once.
struct Labels<'l> {
    classes: Classes,
    /// The classes in each set. It is first looked for by the address of its bounds, as copies of
    /// `\w` are slow to hash.
    by_address: Memo<*const u32, Rc<[ClassId]>>,
    by_value: Memo<&'l SymbolSet, Rc<[ClassId]>>,
    looks: Distinct<&'l Look>,
    /// By look.
    truths: Vec<Rc<ByNeighbour<bool>>>,
}

impl<'l> Labels<'l> {
    fn new(alphabet: &Alphabet, moves: &[Moves<'l>]) -> Self {
        let (mut sets, mut addresses) = (Distinct::default(), Distinct::default());
        for (label, _) in moves.iter().flatten() {
            let set = match label {
                Label::Epsilon => continue,
                Label::Symbols(set) => set,
                Label::Look(look) => &look.symbols,
            };
            if addresses.insert(set.bounds().as_ptr()) {
                sets.insert(set);
            }
        }
        let classes = Classes::new(alphabet, sets.values());
        Self {
            classes,
            by_address: Memo::default(),
            by_value: Memo::default(),
            looks: Distinct::default(),
            truths: Vec::new(),
        }
    }

    fn members(&mut self, set: &'l SymbolSet) -> Rc<[ClassId]> {
        let by_value =
            |_: &_| Rc::clone(self.by_value.get(set, |set| self.classes.classes_in(set).into()));
        Rc::clone(self.by_address.get(set.bounds().as_ptr(), by_value))
    }

    fn item(&mut self, rule: RuleId, accepts: Option<RuleId>, moves: Moves<'l>) -> Item {
        let (mut free, mut reads, mut looks) = (Vec::new(), Vec::new(), Vec::new());
        for (label, to) in moves {
            match label {
                Label::Epsilon => free.extend(to),
                Label::Symbols(set) => {
                    reads.push(Read { classes: self.members(set), to: to.into() })
                }
                Label::Look(look) => looks.push(Assertion {
                    side: look.side,
                    holds: self.truth(look),
                    to: to.into(),
                }),
            }
        }
        Item { rule, accepts, free: free.into(), reads: reads.into(), looks: looks.into() }
    }

    fn truth(&mut self, look: &'l Look) -> Rc<ByNeighbour<bool>> {
        let number = self.looks.number(look);
        if number == self.truths.len() {
            let mut holds = vec![false; self.classes.count()];
            self.members(&look.symbols).iter().for_each(|class| holds[class.index()] = true);
            holds.push(look.at_edge);
            self.truths.push(Rc::new(ByNeighbour::from_each(holds)));
        }
        Rc::clone(&self.truths[number])
    }

    fn alike(&self, side: Side) -> Vec<Option<ClassId>> {
        let answers = |neighbour| {
            let looks = self.looks.values().iter().zip(&self.truths);
            looks.map(|(look, holds)| look.side == side && holds.beside(neighbour)).collect_vec()
        };
        let mut representatives = Memo::default();
        representatives.get(answers(None), |_| None);
        let neighbours = self.classes.ids().map(Some).chain([None]);
        neighbours
            .map(|neighbour| *representatives.get(answers(neighbour), |_| neighbour))
            .collect_vec()
    }
}
