// Compiles a compute shader on the first Vulkan device, and prints what the driver's compiler says of it,
// as lines of "name<TAB>value". Nothing runs, so the device may be one that RADV_FORCE_FAMILY makes up.
//
//	statistics SHADER.spv TYPE...
//
// Each TYPE is the VkDescriptorType of the next binding in set 0.

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <vulkan/vulkan.h>

enum { MOST_BINDINGS = 64, MOST_STATISTICS = 64, MOST_WORDS = 1 << 22 };

static void require(int succeeded, const char *action) {
	if (!succeeded) {
		fprintf(stderr, "statistics: cannot %s\n", action);
		exit(2);
	}
}

static VkDevice open_device(void) {
	VkApplicationInfo application = {.sType = VK_STRUCTURE_TYPE_APPLICATION_INFO, .apiVersion = VK_API_VERSION_1_1};
	VkInstanceCreateInfo instance_info = {.sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO, .pApplicationInfo = &application};
	VkInstance instance;
	require(vkCreateInstance(&instance_info, NULL, &instance) == VK_SUCCESS, "start Vulkan");

	uint32_t count = 1;
	VkPhysicalDevice physical;
	VkResult found = vkEnumeratePhysicalDevices(instance, &count, &physical);
	require(found >= VK_SUCCESS && count == 1, "find a device");
	VkPhysicalDeviceProperties properties;
	vkGetPhysicalDeviceProperties(physical, &properties);
	printf("Device\t%s\n", properties.deviceName);

	const char *extension = VK_KHR_PIPELINE_EXECUTABLE_PROPERTIES_EXTENSION_NAME;
	VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR features = {
		.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_EXECUTABLE_PROPERTIES_FEATURES_KHR,
		.pipelineExecutableInfo = VK_TRUE,
	};
	float priority = 1;
	VkDeviceQueueCreateInfo queue = {.sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, .queueCount = 1, .pQueuePriorities = &priority};
	VkDeviceCreateInfo device_info = {
		.sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO, .pNext = &features,
		.queueCreateInfoCount = 1, .pQueueCreateInfos = &queue,
		.enabledExtensionCount = 1, .ppEnabledExtensionNames = &extension,
	};
	VkDevice device;
	require(vkCreateDevice(physical, &device_info, NULL, &device) == VK_SUCCESS, "open the device");
	return device;
}

static VkShaderModule read_shader(VkDevice device, const char *path) {
	static uint32_t words[MOST_WORDS];
	FILE *file = fopen(path, "rb");
	require(file != NULL, "open the shader");
	size_t bytes = fread(words, 1, sizeof words, file);
	require(feof(file), "read all of the shader");
	fclose(file);

	VkShaderModuleCreateInfo info = {.sType = VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO, .codeSize = bytes, .pCode = words};
	VkShaderModule module;
	require(vkCreateShaderModule(device, &info, NULL, &module) == VK_SUCCESS, "load the shader");
	return module;
}

static VkPipelineLayout make_layout(VkDevice device, char **types, int count) {
	require(count <= MOST_BINDINGS, "take so many bindings");
	VkDescriptorSetLayoutBinding bindings[MOST_BINDINGS];
	for (int i = 0; i < count; i++) {
		bindings[i] = (VkDescriptorSetLayoutBinding){
			.binding = i, .descriptorType = atoi(types[i]), .descriptorCount = 1, .stageFlags = VK_SHADER_STAGE_COMPUTE_BIT,
		};
	}
	VkDescriptorSetLayoutCreateInfo set_info = {
		.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO, .bindingCount = count, .pBindings = bindings,
	};
	VkDescriptorSetLayout set;
	require(vkCreateDescriptorSetLayout(device, &set_info, NULL, &set) == VK_SUCCESS, "lay out the bindings");
	VkPipelineLayoutCreateInfo info = {.sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, .setLayoutCount = 1, .pSetLayouts = &set};
	VkPipelineLayout layout;
	require(vkCreatePipelineLayout(device, &info, NULL, &layout) == VK_SUCCESS, "lay out the pipeline");
	return layout;
}

static void print_statistics(VkDevice device, VkPipeline pipeline) {
	PFN_vkGetPipelineExecutableStatisticsKHR get =
		(PFN_vkGetPipelineExecutableStatisticsKHR)vkGetDeviceProcAddr(device, "vkGetPipelineExecutableStatisticsKHR");
	VkPipelineExecutableInfoKHR executable = {.sType = VK_STRUCTURE_TYPE_PIPELINE_EXECUTABLE_INFO_KHR, .pipeline = pipeline};
	VkPipelineExecutableStatisticKHR statistics[MOST_STATISTICS];
	for (int i = 0; i < MOST_STATISTICS; i++) {
		statistics[i] = (VkPipelineExecutableStatisticKHR){.sType = VK_STRUCTURE_TYPE_PIPELINE_EXECUTABLE_STATISTIC_KHR};
	}
	uint32_t count = MOST_STATISTICS;
	require(get(device, &executable, &count, statistics) == VK_SUCCESS, "get the statistics");
	for (uint32_t i = 0; i < count; i++) {
		if (statistics[i].format == VK_PIPELINE_EXECUTABLE_STATISTIC_FORMAT_UINT64_KHR) {
			printf("%s\t%" PRIu64 "\n", statistics[i].name, statistics[i].value.u64);
		}
	}
}

int main(int argc, char **argv) {
	require(argc >= 2, "run without a shader");
	VkDevice device = open_device();
	VkComputePipelineCreateInfo info = {
		.sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
		.flags = VK_PIPELINE_CREATE_CAPTURE_STATISTICS_BIT_KHR,
		.stage = {
			.sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO, .stage = VK_SHADER_STAGE_COMPUTE_BIT,
			.module = read_shader(device, argv[1]), .pName = "main",
		},
		.layout = make_layout(device, argv + 2, argc - 2),
	};
	VkPipeline pipeline;
	require(vkCreateComputePipelines(device, VK_NULL_HANDLE, 1, &info, NULL, &pipeline) == VK_SUCCESS, "compile the shader");
	print_statistics(device, pipeline);
	return 0;
}
