function material(varargin)
% Choose how surfaces and patches reflect light.
%
% material shiny, dull, metal or default
% material([ambient diffuse specular exponent])
% material(objects, ...)
%
% Example:
%     surf(peaks(30)), camlight, material dull
narginchk(1, 2);
[objects, strengths] = deal([varargin(1:end - 1), {gca}], varargin{end});
if is_text_scalar(strengths)
    named = struct('shiny', [0.3 0.6 0.9 20], 'dull', [0.3 0.8 0 10], 'metal', [0.3 0.3 1 25], 'default', [0.3 0.6 0.9 10]);
    strengths = named.(validatestring(strengths, fieldnames(named)));
end
names = {'AmbientStrength', 'DiffuseStrength', 'SpecularStrength', 'SpecularExponent', 'SpecularColorReflectance'};
set(findobj(objects{1}, '-property', 'FaceLighting'), names(1:min(end, numel(strengths))), num2cell(strengths(:)'));
end
