"""The package beside threads, signals and other processes."""

import multiprocessing
import os
import signal
import threading
import unittest
from pathlib import Path

import groebner

ENDLESS = [f"{a}^5 + 3{b}^4{c} - 7{c}^3{a} + {b} - 1" for a, b, c in zip("xyz", "yzx", "zxy")]


def endless(**more):
    return groebner.basis(ENDLESS, order="lex", algorithm="repeat", **more)


def solved(n):
    return groebner.solve([f"x^{n} + y^3 - 2", "y^9 - xy - 1"], threads=2)


class Process(unittest.TestCase):
    def test_a_timeout_ends_the_work_and_the_next_call_answers(self):
        with self.assertRaises(groebner.Timeout):
            endless(timeout=0.1)
        self.assertEqual(groebner.basis("2x").basis, ["x"])

    def test_another_thread_runs_meanwhile_and_its_ctrl_c_is_obeyed(self):
        self.addCleanup(signal.signal, signal.SIGINT,
                        signal.signal(signal.SIGINT, signal.default_int_handler))
        threading.Timer(0.2, os.kill, [os.getpid(), signal.SIGINT]).start()
        with self.assertRaises(KeyboardInterrupt):
            endless()

    def test_a_call_leaves_no_cache_behind(self):
        def resident_after(calls):
            for _ in range(calls):
                groebner.basis("x^3 - 1", field="GF(16)")
            return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGESIZE")

        before = resident_after(20)
        self.assertLess(resident_after(200) - before, 10_000_000)  # a cache has 227 kB

    def test_answers_and_errors_cross_between_processes(self):
        here = [solved(8), solved(9)]
        for method in ("fork", "spawn"):
            with self.subTest(method), multiprocessing.get_context(method).Pool(2) as pool:
                self.assertEqual([a.solutions for a in pool.map(solved, [8, 9])],
                                 [a.solutions for a in here])
                with self.assertRaises(groebner.InputError):
                    pool.apply(groebner.basis, ["(x"])
