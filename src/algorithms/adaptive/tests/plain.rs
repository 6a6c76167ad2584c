//! Adaptive Huffman coding once more, slowly, on nested nodes that are found by their paths.

#[derive(Clone)]
pub enum Plain {
    Leaf(char, u32),
    Inner(u32, Box<[Plain; 2]>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Repair {
    Everywhere,
    AtTheLeaf,
    Nowhere,
    /// Everywhere, except for the symbol at this index.
    Except(usize),
}

#[derive(Default)]
pub struct Run {
    pub codes: Vec<String>,
    pub codes_after_update: Vec<String>,
    pub trees: Vec<String>,
}

impl Plain {
    pub fn start(alphabet: &str, is_deeper_left: bool) -> Plain {
        let count = alphabet.len();
        if count == 1 {
            return Plain::Leaf(alphabet.chars().next().unwrap(), 1);
        }
        let half = count.next_power_of_two() / 2;
        let deeper = half.min(count - half / 2);
        let (left, right) = alphabet.split_at(if is_deeper_left { deeper } else { count - deeper });
        Plain::Inner(count as u32, Box::new([left, right].map(|half| Plain::start(half, is_deeper_left))))
    }

    fn at(&mut self, path: &str) -> &mut Plain {
        match (path.bytes().next(), self) {
            (Some(bit), Plain::Inner(_, children)) => children[usize::from(bit - b'0')].at(&path[1..]),
            (_, node) => node,
        }
    }

    fn weight(&mut self) -> &mut u32 {
        let (Plain::Leaf(_, weight) | Plain::Inner(weight, _)) = self;
        weight
    }

    /// The first node that fits, searching from the root down and from the right.
    fn last(&self, fits: impl Fn(&Plain) -> bool) -> String {
        let mut waiting = std::collections::VecDeque::from([(String::new(), self)]);
        loop {
            match waiting.pop_front().unwrap() {
                (path, node) if fits(node) => return path,
                (path, Plain::Inner(_, pair)) => {
                    waiting.extend([(path.clone() + "1", &pair[1]), (path + "0", &pair[0])])
                }
                _ => {}
            }
        }
    }

    fn code(&self, symbol: char) -> String {
        self.last(|node| matches!(node, Plain::Leaf(own, _) if *own == symbol))
    }

    fn written(&self) -> String {
        match self {
            Plain::Leaf(symbol, weight) => format!("({symbol}/{weight})"),
            Plain::Inner(weight, pair) => format!("({}{weight}{})", pair[0].written(), pair[1].written()),
        }
    }

    fn count(&mut self, symbol: char, mut repairs: usize) {
        let mut path = self.code(symbol);
        loop {
            if repairs > 0 {
                let weight = *self.at(&path).weight();
                let other = self.last(|(Plain::Leaf(_, own) | Plain::Inner(own, _))| *own == weight);
                let moved = self.at(&path).clone();
                *self.at(&path) = std::mem::replace(self.at(&other), moved);
                (path, repairs) = (other, repairs - 1);
            }
            *self.at(&path).weight() += 1;
            if path.pop().is_none() {
                return;
            }
        }
    }

    pub fn run(mut self, text: &str, repair: Repair) -> Run {
        let mut run = Run::default();
        for (index, symbol) in text.chars().enumerate() {
            run.codes.push(self.code(symbol));
            let is_skipped = repair == Repair::Nowhere || repair == Repair::Except(index);
            self.count(
                symbol,
                if is_skipped {
                    0
                } else if repair == Repair::AtTheLeaf {
                    1
                } else {
                    usize::MAX
                },
            );
            run.codes_after_update.push(self.code(symbol));
            run.trees.push(self.written());
        }
        run
    }
}
