// The standard library, in the order of the chapter "Standard Library Functions" of the OSL specification.
// intrinsics.osl holds the rest of it, and explains the notation.

#ifndef STDOSL_H
#define STDOSL_H

// Mathematical constants

#define M_PI 3.141592653589793
#define M_PI_2 1.5707963267948966
#define M_PI_4 0.7853981633974483
#define M_2_PI 0.6366197723675814
#define M_2PI 6.283185307179586
#define M_4PI 12.566370614359172
#define M_2_SQRTPI 1.1283791670955126
#define M_E 2.718281828459045
#define M_LN2 0.6931471805599453
#define M_LN10 2.302585092994046
#define M_LOG2E 1.4426950408889634
#define M_LOG10E 0.4342944819032518
#define M_SQRT2 1.4142135623730951
#define M_SQRT1_2 0.7071067811865476

// Mathematical functions

type radians(type deg);
type degrees(type rad);
type cos(type x);
type sin(type x);
type tan(type x);
type acos(type x);
type asin(type y);
type atan(type y_over_x);
type atan2(type y, type x);
type cosh(type x);
type sinh(type x);
type tanh(type x);
type pow(type x, type y);
type pow(type x, float y);
type exp(type x);
type exp2(type x);
type expm1(type x);
type log(type x);
type log2(type x);
type log10(type x);
type log(type x, float b);
type logb(type x);
type sqrt(type x);
type inversesqrt(type x);
type cbrt(type x);
float hypot(float x, float y);
float hypot(float x, float y, float z);
type abs(type x);
int abs(int x);
type fabs(type x);
int fabs(int x);
type sign(type x);
type floor(type x);
type ceil(type x);
type round(type x);
type trunc(type x);
type fmod(type a, type b);
type fmod(type a, float b);
type mod(type a, type b);
type mod(type a, float b);
int mod(int a, int b);
type min(type a, type b);
int min(int a, int b);
type max(type a, type b);
int max(int a, int b);
type clamp(type x, type minval, type maxval);
int clamp(int x, int minval, int maxval);
type mix(type x, type y, type alpha);
type mix(type x, type y, float alpha);
closure color mix(closure color x, closure color y, float alpha);
closure color mix(closure color x, closure color y, color alpha);
type select(type x, type y, type cond);
type select(type x, type y, float cond);
type select(type x, type y, int cond);
int isnan(float x);
int isinf(float x);
int isfinite(float x);
float erf(float x);
float erfc(float x);

// Geometric functions

float dot(vector A, vector B);
vector cross(vector A, vector B);
float length(vector V);
float distance(point P0, point P1);
float distance(point P0, point P1, point Q);
vector normalize(vector V);
normal normalize(normal V);
vector faceforward(vector N, vector I, vector Nref);
vector faceforward(vector N, vector I);
vector reflect(vector I, vector N);
vector refract(vector I, vector N, float eta);
void fresnel(vector I, normal N, float eta, output float Kr, output float Kt, output vector R, output vector T);
void fresnel(vector I, normal N, float eta, output float Kr, output float Kt);
point rotate(point Q, float angle, point P0, point P1);
point rotate(point Q, float angle, vector axis);
ptype transform(string tospace, ptype p);
ptype transform(string fromspace, string tospace, ptype p);
ptype transform(matrix Mto, ptype p);
float transformu(string tounits, float x);
float transformu(string fromunits, string tounits, float x);

// Color functions

float luminance(color rgb);
color blackbody(float temperatureK);
color wavelength_color(float wavelength_nm);
color transformc(string fromspace, string tospace, color Cfrom);
color transformc(string tospace, color Cfrom);

// Matrix functions

int getmatrix(string fromspace, string tospace, output matrix M);
int getmatrix(string fromspace, output matrix M);
float determinant(matrix M);
matrix transpose(matrix M);

// Pattern generation

type step(type edge, type x);
type linearstep(type edge0, type edge1, type x);
type smoothstep(type edge0, type edge1, type x);
type smooth_linearstep(type edge0, type edge1, type x, type eps);
int hash(float u);
int hash(float u, float v);
int hash(point p);
int hash(point p, float t);
int hash(int i);
float aastep(float edge, float s);
float aastep(float edge, float s, float ds);
float aastep(float edge, float s, float dedge, float ds);

// String functions

int strlen(string s);
int startswith(string s, string prefix);
int endswith(string s, string suffix);
int stoi(string str);
float stof(string str);
string substr(string s, int start, int length);
string substr(string s, int start);
int getchar(string s, int n);
int hash(string s);

// Material closures. Every built-in that returns a closure also takes options.

closure color oren_nayar_diffuse_bsdf(normal N, color albedo, float roughness);
closure color oren_nayar_diffuse_bsdf(normal N, color albedo, float roughness, int energy_compensation);
closure color burley_diffuse_bsdf(normal N, color albedo, float roughness);
closure color dielectric_bsdf(normal N, vector U, color reflection_tint, color transmission_tint,
    float roughness_x, float roughness_y, float ior, string distribution);
closure color conductor_bsdf(normal N, vector U, float roughness_x, float roughness_y, color ior,
    color extinction, string distribution);
closure color generalized_schlick_bsdf(normal N, vector U, color reflection_tint, color transmission_tint,
    float roughness_x, float roughness_y, color f0, color f90, float exponent, string distribution);
closure color translucent_bsdf(normal N, color albedo);
closure color transparent_bsdf();
closure color subsurface_bssrdf(normal N, color albedo, color radius, float anisotropy);
closure color subsurface_bssrdf(normal N, color albedo, float transmission_depth, color transmission_color,
    float anisotropy);
closure color sheen_bsdf(normal N, color albedo, float roughness);
closure color chiang_hair_bsdf(normal N, vector curve_direction, color tint_R, color tint_TT, color tint_TRT,
    float ior, float longitudinal_roughness_R, float longitudinal_roughness_TT, float longitudinal_roughness_TRT,
    float azimuthal_roughness_R, float azimuthal_roughness_TT, float azimuthal_roughness_TRT,
    float cuticle_angle, color absorption_coefficient) [[ int yields = 1 ]];
closure color anisotropic_vdf(color albedo, color extinction, float anisotropy);
closure color medium_vdf(color albedo, float transmission_depth, color transmission_color, float anisotropy,
    float ior, int priority);
closure color uniform_edf(color emittance);
closure color layer(closure color top, closure color base);
closure color holdout();
closure color debug(string outputname);
void artistic_ior(color reflectivity, color edge_tint, output color ior, output color extinction);

// Deprecated closures

closure color diffuse(normal N);
closure color phong(normal N, float exponent);
closure color oren_nayar(normal N, float sigma);
closure color ward(normal N, vector T, float xrough, float yrough);
closure color microfacet(string distribution, normal N, vector U, float xalpha, float yalpha, float eta, int refract);
closure color microfacet(string distribution, normal N, float alpha, float eta, int refract);
closure color reflection(normal N, float eta);
closure color reflection(normal N);
closure color refraction(normal N, float eta);
closure color transparent();
closure color translucent();
closure color translucent(normal N);
closure color subsurface(float eta, float g, color mfp, color albedo) [[ int yields = 1 ]];
closure color isotropic() [[ int yields = 1 ]];
closure color henyey_greenstein(float g) [[ int yields = 1 ]];
closure color absorption() [[ int yields = 1 ]];
closure color emission();
closure color background();

// Renderer state

int raytype(string name);
int backfacing();

#endif
