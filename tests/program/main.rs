//! The real binary, run as its users run it. One test program keeps the linking short.

mod export;
mod grade;
mod harness;
mod limits;
mod manual;
mod problems;
mod released;
mod terminal;
