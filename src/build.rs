//! Cargo does not watch the folders that are embedded in the binary unless told to.

fn main() {
    println!("cargo::rerun-if-changed=exercises");
    println!("cargo::rerun-if-changed=src/locale");
}
