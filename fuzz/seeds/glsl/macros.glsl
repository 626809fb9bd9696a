// frag
#version 330 core
#extension GL_ARB_shading_language_include : enable
#pragma optimize(off)
#include "1"
#include <1>
#define CAT(a, b) a ## b
#define TWICE(x) ((x) + \
    (x))
#if defined(N) && (N << 2) % 3 != 0 || !defined M
float CAT(wave, N) = TWICE(TWICE(1.5e-3));
#elif __VERSION__ >= 300
#error unreachable
#else
#undef N
#endif
#line 40 2
int here = __LINE__ + __FILE__; /* block */
//--
#pragma once
#ifndef N
#define N 0x4
#endif
