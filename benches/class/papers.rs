//! Answer files for `elte-homework` as a class writes them: right, wrong, and following through.

use std::process::Command;

const TEXT: &str = "HUMBABUMBLAKUMPALUMPABUUUUU";
const SYMBOLS: &str = "ABHKLMPU";
const CODES: [usize; 16] = [1, 1, 2, 4, 5, 4, 6, 2, 3, 2, 11, 3, 15, 3, 1, 12];
const INSERTED: [usize; 10] = [20, 10, 80, 25, 50, 40, 70, 60, 90, 30];
const DELETED: &str = "10 25 20 30 70";
const AVL_RUNS: usize = 100;

/// A xorshift generator, so that every run marks the same class.
struct Luck(u64);

impl Luck {
    fn below(&mut self, bound: usize) -> usize {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0 % bound as u64) as usize
    }

    fn slips(&mut self) -> bool {
        self.below(5) == 0
    }

    fn shuffle<T>(&mut self, items: &mut [T]) {
        (1..items.len()).for_each(|last| items.swap(last, self.below(last + 1)));
    }
}

type CodeTable = Vec<(char, String)>;

pub struct Class {
    luck: Luck,
    /// The trees of 5a and 5b. The first pair is right; in the others, some keys changed places.
    avl_runs: Vec<[String; 2]>,
}

impl Class {
    pub fn new() -> Class {
        let mut luck = Luck(0x9e37_79b9_7f4a_7c15);
        let run = |run| {
            let mut keys = INSERTED;
            for place in [0, 4].into_iter().filter(|_| run > 0) {
                keys.swap(place, luck.below(INSERTED.len()));
            }
            let insert = format!("insert {}", spaced(&keys));
            [avl_tree(&insert), avl_tree(&format!("{insert} delete {DELETED}"))]
        };
        Class { avl_runs: (0..AVL_RUNS).map(run).collect(), luck }
    }

    pub fn paper(&mut self, number: usize) -> String {
        let (fixed, huffman, lzw, avl) = (self.fixed_length(), self.huffman(), self.lzw(), self.avl());
        let prose = format!("The decoder is one entry behind, so the word begins with the previous one ({number}).");
        format!(
            "name: Hallgató {number}\nid: S{number:05}\n\n[1]\n{fixed}\n[2]\n{huffman}\n[3]\nanswer: {prose}\n\n\
             [4]\ncodes: {lzw}\n\n{avl}"
        )
    }

    fn fixed_length(&mut self) -> String {
        let length = 3 + usize::from(self.luck.slips());
        let mut codes: Vec<String> = (0..SYMBOLS.len()).map(|code| format!("{code:0length$b}")).collect();
        self.luck.shuffle(&mut codes);
        self.code_fields(SYMBOLS.chars().zip(codes).collect())
    }

    fn huffman(&mut self) -> String {
        let leaf = |symbol| (weight(symbol), format!("({symbol}/{})", weight(symbol)), vec![(symbol, String::new())]);
        let mut queue: Vec<(usize, String, CodeTable)> = SYMBOLS.chars().map(leaf).collect();
        let wrong_merge = self.luck.slips().then(|| 3 + self.luck.below(5));
        while queue.len() > 1 {
            self.luck.shuffle(&mut queue);
            queue.sort_by_key(|(weight, ..)| *weight);
            let second = usize::from(wrong_merge == Some(queue.len()));
            let (left, right) = (queue.remove(0), queue.remove(second));
            let under = |bit, table: CodeTable| table.into_iter().map(move |(of, code)| (of, format!("{bit}{code}")));
            let (sum, table) = (left.0 + right.0, under(0, left.2).chain(under(1, right.2)).collect());
            queue.push((sum, format!("[{}{sum}{}]", left.1, right.1), table));
        }
        let (_, tree, table) = queue.remove(0);
        format!("tree: {tree}\n{}", self.code_fields(table))
    }

    /// The sizes follow from the table, right or wrong, unless there is a slip in them too.
    fn code_fields(&mut self, table: CodeTable) -> String {
        let entries: Vec<String> = table.iter().map(|(symbol, code)| format!("{symbol}={code}")).collect();
        let symbol_bits = if self.luck.slips() { 0 } else { 8 };
        let table_bits: usize = table.iter().map(|(_, code)| symbol_bits + code.len()).sum();
        let miscount = if self.luck.slips() { self.luck.below(9) } else { 0 };
        let encoded = miscount + table.iter().map(|(symbol, code)| weight(*symbol) * code.len()).sum::<usize>();
        format!(
            "code-table: {}\ntable-bits: {table_bits}\nencoded-bits: {encoded} bit\noriginal-bits: 27*8 = 216\n",
            entries.join(", ")
        )
    }

    fn lzw(&mut self) -> String {
        let mut codes = CODES.to_vec();
        match self.luck.below(8) {
            0 => drop(codes.pop()),
            1 => codes.iter_mut().filter(|code| **code > 3).for_each(|code| *code += 1),
            2 => codes[self.luck.below(CODES.len())] = 1 + self.luck.below(15),
            _ => {}
        }
        spaced(&codes)
    }

    fn avl(&mut self) -> String {
        let first = if self.luck.below(3) == 0 { self.luck.below(AVL_RUNS) } else { 0 };
        let second = if self.luck.slips() { self.luck.below(AVL_RUNS) } else { first };
        format!("[5a]\ntree: {}\n\n[5b]\ntree: {}\n", self.avl_runs[first][0], self.avl_runs[second][1])
    }
}

fn weight(symbol: char) -> usize {
    TEXT.matches(symbol).count()
}

fn spaced(numbers: &[usize]) -> String {
    numbers.iter().map(usize::to_string).collect::<Vec<_>>().join(" ")
}

fn avl_tree(ops: &str) -> String {
    let solved = Command::new(super::BINARY).args(["solve", "avl", ops, "--ask=tree", "--format=json"]).output();
    let json = String::from_utf8(solved.unwrap().stdout).unwrap();
    json.rsplit('"').nth(1).expect("the tree is the last string").to_owned()
}
