// SPDX-License-Identifier: MIT
// There is one instance and one eye, so an instanced property is a plain uniform and the rest is empty.
#ifndef UNITY_INSTANCING_INCLUDED
#define UNITY_INSTANCING_INCLUDED

#define UNITY_VERTEX_INPUT_INSTANCE_ID
#define UNITY_SETUP_INSTANCE_ID(input)
#define UNITY_TRANSFER_INSTANCE_ID(input, output)
#define UNITY_INSTANCING_BUFFER_START(name)
#define UNITY_INSTANCING_BUFFER_END(name)
#define UNITY_DEFINE_INSTANCED_PROP(type, name) type name;
#define UNITY_INSTANCING_CBUFFER_START(name)
#define UNITY_INSTANCING_CBUFFER_END
#define UNITY_INSTANCE_ID
#define UNITY_GET_INSTANCE_ID(input) 0
// Before Unity 2017.3 there was no buffer to name.
#define SHADERPOT_SECOND(first, second, ...) second
#define UNITY_ACCESS_INSTANCED_PROP(...) SHADERPOT_SECOND(__VA_ARGS__, __VA_ARGS__)
static const uint unity_InstanceID = 0;


#define UNITY_VERTEX_OUTPUT_STEREO
#define UNITY_INITIALIZE_VERTEX_OUTPUT_STEREO(output)
#define UNITY_TRANSFER_VERTEX_OUTPUT_STEREO(input, output)
#define UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(input)

#endif
