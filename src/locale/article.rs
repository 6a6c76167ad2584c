//! The Hungarian definite article, which depends on how the next word is said aloud.

use unicode_normalization::UnicodeNormalization;

/// `a` or `az` before a number, or before symbols that are read letter by letter.
pub(super) fn definite(word: &str, capital: bool) -> &'static str {
    match (starts_with_a_vowel_sound(word), capital) {
        (true, true) => "Az",
        (true, false) => "az",
        (false, true) => "A",
        (false, false) => "a",
    }
}

fn starts_with_a_vowel_sound(word: &str) -> bool {
    let word = word.trim_start_matches(['„', '"', '(', '[', '{']);
    let digits = word.bytes().take_while(u8::is_ascii_digit).count();
    match word.nfd().next().map(|first| first.to_ascii_lowercase()) {
        // öt, ötven, ötszáz
        Some('5') => true,
        // egy, ezer, egymillió; but tíz, száz
        Some('1') => digits % 3 == 1,
        // The names of these consonants begin with a vowel: ef, el, em, en, er, es, iksz, ipszilon.
        Some(letter) => "aeiouflmnrsxy".contains(letter),
        None => false,
    }
}

#[test]
fn follows_the_sound_of_the_word() {
    for word in ["1", "5", "50", "1000", "AB", "Á", "F", "XY", "(1,2)"] {
        assert_eq!(definite(word, false), "az", "{word}");
    }
    for word in ["0", "2", "10", "100", "15", "BA", "K", "-1", "␣"] {
        assert_eq!(definite(word, false), "a", "{word}");
    }
}
