/* The seccomp filter. A call that is not listed fails with ENOSYS, which libraries take as an old kernel. */
#include <errno.h>
#include <linux/audit.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <stddef.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/syscall.h>

#if defined(__x86_64__)
#define THIS_ARCH AUDIT_ARCH_X86_64
#elif defined(__aarch64__)
#define THIS_ARCH AUDIT_ARCH_AARCH64
#else
#error "The sandbox knows the system calls of x86-64 and AArch64 only"
#endif

#define ALLOW SECCOMP_RET_ALLOW
#define KILL SECCOMP_RET_KILL_PROCESS
#define FAIL(error) (SECCOMP_RET_ERRNO | (error))
#define COUNT(array) (sizeof(array) / sizeof *(array))
#define NEW_NAMESPACES                                                                                                 \
    (CLONE_NEWNS | CLONE_NEWUSER | CLONE_NEWPID | CLONE_NEWNET | CLONE_NEWIPC | CLONE_NEWUTS | CLONE_NEWCGROUP)

/* clang-format off */
static const int allowed[] = {
    /* The busiest come first, because the filter is searched in order. */
    SYS_futex, SYS_read, SYS_write, SYS_mprotect, SYS_munmap, SYS_brk, SYS_mremap, SYS_madvise, SYS_sched_yield,
    SYS_rt_sigprocmask, SYS_rt_sigaction, SYS_rt_sigreturn, SYS_rt_sigtimedwait, SYS_rt_sigsuspend, SYS_sigaltstack,
    SYS_openat, SYS_close, SYS_lseek, SYS_pread64, SYS_pwrite64, SYS_readv, SYS_writev, SYS_fstat, SYS_newfstatat,
    SYS_statx, SYS_statfs, SYS_fstatfs, SYS_faccessat, SYS_readlinkat, SYS_getdents64, SYS_getcwd, SYS_chdir,
    SYS_fchdir, SYS_mkdirat, SYS_unlinkat, SYS_renameat, SYS_ftruncate, SYS_fsync, SYS_fdatasync, SYS_fcntl,
    SYS_flock, SYS_umask, SYS_dup, SYS_dup3, SYS_pipe2, SYS_ppoll, SYS_pselect6, SYS_epoll_create1, SYS_epoll_ctl,
    SYS_epoll_pwait, SYS_eventfd2, SYS_clock_gettime, SYS_clock_getres, SYS_clock_nanosleep, SYS_nanosleep,
    SYS_gettimeofday, SYS_times, SYS_getrusage, SYS_setitimer, SYS_getpid, SYS_getppid, SYS_gettid, SYS_getuid,
    SYS_geteuid, SYS_getgid, SYS_getegid, SYS_getrlimit, SYS_setrlimit, SYS_uname, SYS_sysinfo, SYS_getrandom,
    SYS_getcpu, SYS_sched_getaffinity, SYS_set_tid_address, SYS_set_robust_list, SYS_rseq, SYS_restart_syscall,
    SYS_kill, SYS_tkill, SYS_tgkill, SYS_wait4, SYS_execve, SYS_exit, SYS_exit_group,
    /* The JVM opens sockets to see what the kernel offers. They lead nowhere. */
    SYS_socketpair, SYS_setsockopt, SYS_getsockopt, SYS_getsockname,
#ifdef __x86_64__
    SYS_open, SYS_creat, SYS_stat, SYS_lstat, SYS_access, SYS_readlink, SYS_mkdir, SYS_rmdir, SYS_unlink, SYS_rename,
    SYS_dup2, SYS_pipe, SYS_poll, SYS_select, SYS_epoll_wait, SYS_time, SYS_alarm, SYS_pause, SYS_arch_prctl,
#endif
};

static const int allowed_to_compilers[] = {
    SYS_fchmod, SYS_fchmodat,
#ifdef __x86_64__
    SYS_chmod, SYS_fork, SYS_vfork,
#endif
};

/* No honest program makes these calls, so they end it, and the verdict says why. */
static const int forbidden[] = {
    SYS_connect, SYS_bind, SYS_listen, SYS_sendto, SYS_sendmsg, SYS_sendmmsg, SYS_ptrace, SYS_process_vm_readv,
    SYS_process_vm_writev, SYS_mount, SYS_umount2, SYS_pivot_root, SYS_chroot, SYS_unshare, SYS_setns, SYS_bpf,
    SYS_perf_event_open, SYS_userfaultfd, SYS_keyctl, SYS_add_key, SYS_init_module, SYS_finit_module, SYS_reboot,
    SYS_setsid, SYS_setpgid,
#ifdef __x86_64__
    SYS_fork, SYS_vfork,
#endif
};
/* clang-format on */

static struct sock_filter rules[512];
static unsigned short rule_count;

static void rule(unsigned short code, unsigned value, unsigned char if_true, unsigned char if_false) {
    rules[rule_count++] = (struct sock_filter){code, if_true, if_false, value};
}

static void load(unsigned offset) { rule(BPF_LD | BPF_W | BPF_ABS, offset, 0, 0); }

static void answer(unsigned action) { rule(BPF_RET | BPF_K, action, 0, 0); }

static void for_calls(const int *calls, size_t count, unsigned action) {
    for (size_t i = 0; i < count; i++) {
        rule(BPF_JMP | BPF_JEQ | BPF_K, calls[i], 0, 1);
        answer(action);
    }
}

/* Answers a call whose argument, masked, has this value. The kernel reads only the low half of each one tested. */
static void when(int call, int argument, unsigned mask, unsigned value, unsigned action) {
    rule(BPF_JMP | BPF_JEQ | BPF_K, call, 0, 5);
    load(offsetof(struct seccomp_data, args) + 8 * argument);
    rule(BPF_ALU | BPF_AND | BPF_K, mask, 0, 0);
    rule(BPF_JMP | BPF_JEQ | BPF_K, value, 0, 1);
    answer(action);
    load(offsetof(struct seccomp_data, nr));
}

static void otherwise(int call, unsigned action) { for_calls(&call, 1, action); }

static int install_filter(int may_start_processes) {
    load(offsetof(struct seccomp_data, arch));
    rule(BPF_JMP | BPF_JEQ | BPF_K, THIS_ARCH, 1, 0);
    answer(KILL);
    load(offsetof(struct seccomp_data, nr));
    /* Shared anonymous memory outlives its mapping, where the supervisor would not see it. */
    when(SYS_mmap, 3, MAP_SHARED | MAP_ANONYMOUS, MAP_SHARED | MAP_ANONYMOUS, FAIL(EPERM));
    otherwise(SYS_mmap, ALLOW);
    for_calls(allowed, COUNT(allowed), ALLOW);
    if (may_start_processes) {
        for_calls(allowed_to_compilers, COUNT(allowed_to_compilers), ALLOW);
        when(SYS_clone, 0, NEW_NAMESPACES, 0, ALLOW);
    }
    when(SYS_clone, 0, NEW_NAMESPACES | CLONE_THREAD, CLONE_THREAD, ALLOW);
    otherwise(SYS_clone, KILL);
    for_calls(forbidden, COUNT(forbidden), KILL);
    when(SYS_socket, 0, ~0u, AF_INET, ALLOW);
    when(SYS_socket, 0, ~0u, AF_INET6, ALLOW);
    otherwise(SYS_socket, FAIL(EACCES));
    /* Only its own limits: the supervisor runs as the same user. */
    when(SYS_prlimit64, 0, ~0u, 0, ALLOW);
    when(SYS_prctl, 0, ~0u, PR_SET_NAME, ALLOW);
    when(SYS_ioctl, 1, ~0u, FIONREAD, ALLOW);
    when(SYS_ioctl, 1, ~0u, FIOCLEX, ALLOW);
    when(SYS_ioctl, 1, ~0u, FIONBIO, ALLOW);
    otherwise(SYS_ioctl, FAIL(ENOTTY));
    /* A program that pins its threads is told that it worked, and stays on the cores it was given. */
    otherwise(SYS_sched_setaffinity, FAIL(0));
    answer(FAIL(ENOSYS));

    struct sock_fprog program = {rule_count, rules};
    return prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) || prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program);
}
