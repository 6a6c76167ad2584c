use crate::lesson::Topic;

pub const TOPIC: Topic = Topic { title: "lzw-topic", algorithms: &[] };
