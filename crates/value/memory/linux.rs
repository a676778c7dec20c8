//! What Linux says of the memory that this process can have. Other systems have none of these files.

use std::path::Path;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering};

type Files<'a> = &'a dyn Fn(&Path) -> Option<String>;

fn read(path: &Path) -> Option<String> {
    std::fs::read_to_string(path).ok()
}

/// Whether the process can hold this many bytes in all, with those that it holds now.
pub fn can_hold(bytes: usize) -> Option<bool> {
    static GROUP_LIMIT: LazyLock<Option<usize>> = LazyLock::new(|| group_limit(&read));
    static LAST_BUDGET: AtomicUsize = AtomicUsize::new(0);
    // An array that grows asks for each element, and reading the files takes far longer than adding one.
    if bytes <= LAST_BUDGET.load(Ordering::Relaxed) / 2 {
        return Some(true);
    }
    let budget = machine_budget(&read)?.min(GROUP_LIMIT.unwrap_or(usize::MAX));
    LAST_BUDGET.store(budget, Ordering::Relaxed);
    Some(bytes <= budget)
}

/// Whether asking for address space can fail: under `ulimit -v` or `ulimit -d`, or with strict accounting.
pub fn rations_addresses() -> bool {
    static ANSWER: LazyLock<bool> = LazyLock::new(|| {
        let limits = read("/proc/self/limits".as_ref()).unwrap_or_default();
        ["Max address space", "Max data size"].iter().any(|name| number_after(&limits, name).is_some())
            || read("/proc/sys/vm/overcommit_memory".as_ref()).is_some_and(|mode| mode.trim() == "2")
    });
    *ANSWER
}

fn number_after(report: &str, label: &str) -> Option<usize> {
    report.lines().find_map(|line| line.strip_prefix(label))?.split_whitespace().next()?.parse().ok()
}

fn machine_budget(read: Files) -> Option<usize> {
    let report = read("/proc/meminfo".as_ref())? + &read("/proc/self/status".as_ref())?;
    let more = ["SwapFree:", "RssAnon:", "VmSwap:"].iter().filter_map(|label| number_after(&report, label));
    Some((number_after(&report, "MemAvailable:")? + more.sum::<usize>()).saturating_mul(1024))
}

/// The tightest limit of the process's control group, such as a container's, and of the groups above it.
fn group_limit(read: Files) -> Option<usize> {
    let limit = |membership: &str| {
        let (root, file, group) = match membership.splitn(3, ':').collect::<Vec<_>>()[..] {
            [_, "", group] => ("/sys/fs/cgroup", "memory.max", group),
            [_, "memory", group] => ("/sys/fs/cgroup/memory", "memory.limit_in_bytes", group),
            _ => return None,
        };
        let groups = Path::new(group.trim_start_matches('/')).ancestors();
        groups.filter_map(|group| read(&Path::new(root).join(group).join(file))?.trim().parse::<usize>().ok()).min()
    };
    read("/proc/self/cgroup".as_ref())?.lines().filter_map(limit).min()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn files(files: &[(&str, &str)]) -> impl Fn(&Path) -> Option<String> {
        |path| files.iter().find(|file| Path::new(file.0) == path).map(|file| file.1.to_owned())
    }

    #[test]
    fn what_other_programs_use_is_not_available() {
        let machine = [
            ("/proc/meminfo", "MemTotal: 900 kB\nMemAvailable:  40 kB\nSwapFree: 2 kB\n"),
            ("/proc/self/status", "VmRSS:\t 50 kB\nRssAnon:\t 8 kB\n"),
        ];
        assert_eq!(machine_budget(&files(&machine)), Some(50 << 10));
    }

    #[test]
    fn the_tightest_control_group_counts() {
        let nested = [
            ("/proc/self/cgroup", "0::/user/job\n"),
            ("/sys/fs/cgroup/user/job/memory.max", "max\n"),
            ("/sys/fs/cgroup/user/memory.max", "3000\n"),
            ("/sys/fs/cgroup/memory.max", "5000\n"),
        ];
        assert_eq!(group_limit(&files(&nested)), Some(3000));
        let container = [
            ("/proc/self/cgroup", "5:cpu:/\n4:memory:/hidden\n0::/\n"),
            ("/sys/fs/cgroup/memory/memory.limit_in_bytes", "700\n"),
        ];
        assert_eq!(group_limit(&files(&container)), Some(700));
        assert_eq!(group_limit(&files(&nested[..2])), None);
    }
}
