fn main() -> std::process::ExitCode {
    algotutor::run()
}
