//! How roles look. Only the terminal's own colours are used, and never white or black, so light
//! and dark themes both read well. Every role keeps a mark of its own without colour.

use ratatui::style::{Color, Modifier, Style};

use crate::scene::Role;

#[derive(Clone, Copy, Debug)]
pub struct Theme {
    pub colours: bool,
}

impl Theme {
    pub fn of_environment() -> Theme {
        Theme { colours: std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()) }
    }

    pub fn style(self, role: Role) -> Style {
        let (colour, marks) = match role {
            Role::Plain => (None, Modifier::empty()),
            Role::Faint => (None, Modifier::DIM),
            Role::Heading => (None, Modifier::BOLD),
            Role::Focus => (Some(Color::Cyan), Modifier::BOLD),
            Role::New => (Some(Color::Green), Modifier::BOLD | Modifier::REVERSED),
            Role::Match => (Some(Color::Green), Modifier::UNDERLINED),
            Role::Mismatch => (Some(Color::Red), Modifier::CROSSED_OUT),
            Role::Alert => (Some(Color::Red), Modifier::BOLD | Modifier::UNDERLINED),
            Role::Success => (Some(Color::Green), Modifier::empty()),
            Role::Error => (Some(Color::Red), Modifier::empty()),
            Role::Blank(_) => (Some(Color::Magenta), Modifier::BOLD | Modifier::REVERSED),
            Role::Group(group) => GROUPS[usize::from(group) % GROUPS.len()],
            Role::Shade(grey) if self.colours => {
                let grey = Color::Indexed(232 + (u16::from(grey) * 24 / 256) as u8);
                return Style::new().fg(grey).bg(grey);
            }
            Role::Shade(_) => (None, Modifier::empty()),
        };
        Style { fg: colour.filter(|_| self.colours), ..Style::new().add_modifier(marks) }
    }
}

const GROUPS: [(Option<Color>, Modifier); 4] = [
    (Some(Color::Magenta), Modifier::ITALIC),
    (Some(Color::LightBlue), Modifier::UNDERLINED),
    (Some(Color::Green), Modifier::ITALIC.union(Modifier::UNDERLINED)),
    (Some(Color::Cyan), Modifier::ITALIC.union(Modifier::BOLD)),
];
